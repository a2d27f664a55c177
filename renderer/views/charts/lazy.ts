import { defineAsyncComponent } from 'vue'

/** The chart library is loaded only when somebody wants a chart. */
export const ChartsView = defineAsyncComponent(() => import('./ChartsView.vue'))
