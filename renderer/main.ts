import '@fontsource/barlow-semi-condensed/latin-500.css'
import '@fontsource/barlow-semi-condensed/latin-600.css'
import '@fontsource/ibm-plex-mono/latin-500.css'
import { createApp } from 'vue'
import { JOINING } from '../shared/display/tower-link.ts'
import { startDisplay } from './start-display.ts'
import './style.css'
import JoinView from './views/class/JoinView.vue'

if (location.search === JOINING) createApp(JoinView).mount('#desk')
else startDisplay()
