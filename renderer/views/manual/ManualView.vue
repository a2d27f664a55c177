<script setup lang="ts">
import pages from 'virtual:manual'
import { computed, onMounted, ref, useTemplateRef, watch } from 'vue'
import { at } from '../../../shared/at.ts'
import { ANCHOR_PREFIX } from '../../../shared/display/manual.ts'
import { language, t } from '../../words.ts'
import './manual-page.css'
import { search } from './search.ts'

const FIRST_PAGE = 'manual'

const article = useTemplateRef('article')
const searchField = useTemplateRef('searchField')
const query = ref('')
const hash = ref(location.hash)
/** How many steps there are to go back. */
const depth = ref(0)
const place = computed(() => {
  const [id, anchor] = hash.value.slice(1).split('/')
  const page = pages.find((each) => each.id === (id || FIRST_PAGE)) ?? at(pages, 0)
  // A browser writes the letters of an address as escapes.
  return { page, anchor: page.sections.find((each) => encodeURI(each.anchor) === anchor)?.anchor }
})
const finds = computed(() => (query.value.trim() ? search(pages, query.value) : null))

function show(): void {
  if (!article.value) return
  const { page, anchor } = place.value
  // The build made it from the project's own pages, with any HTML in them escaped.
  article.value.innerHTML = page.html
  const heading = document.getElementById(ANCHOR_PREFIX + (anchor ?? page.sections[0]?.anchor))
  heading?.scrollIntoView()
  heading?.focus({ preventScroll: true })
}

function noteStep(): void {
  hash.value = location.hash
  const known: unknown = history.state
  depth.value = typeof known === 'number' ? known : depth.value + 1
  history.replaceState(depth.value, '')
}

function openFirstFind(): void {
  if (finds.value?.[0]) location.hash = finds.value[0].href
}

const goBack = (): void => history.back()

history.replaceState(history.state ?? 0, '')
noteStep()
addEventListener('hashchange', noteStep)
addEventListener('keydown', (event) => {
  // The desktop app has no find bar, and a browser's own looks in one page only.
  if (event.key !== 'f' || !(event.ctrlKey || event.metaKey)) return
  event.preventDefault()
  searchField.value?.focus()
})
onMounted(show)
watch(place, show)
</script>

<template>
  <div class="manual">
    <nav class="plate sheet" :aria-label="t('manualContents')">
      <form class="row" role="search" @submit.prevent="openFirstFind">
        <button type="button" data-repeats :disabled="depth === 0" @click="goBack">
          {{ t('manualBack') }}
        </button>
        <input
          ref="searchField"
          v-model="query"
          type="search"
          :aria-label="t('manualSearch')"
          :placeholder="t('manualSearch')"
        />
      </form>
      <p v-if="language !== 'en'" class="faint">{{ t('manualLanguage') }}</p>
      <p v-if="finds" class="faint" role="status">
        {{ finds.length > 0 ? t('manualFound', { count: finds.length }) : t('manualNotFound') }}
      </p>
      <ol v-if="finds" class="scrolls" lang="en">
        <li v-for="{ href, page, heading, snippet } in finds" :key="href">
          <a :href>
            <b>{{ page === heading ? page : `${page} › ${heading}` }}</b>
            <span class="faint">{{ snippet }}</span>
          </a>
        </li>
      </ol>
      <ol v-else class="scrolls" lang="en">
        <li v-for="({ id, title, reader, sections }, index) in pages" :key="id">
          <h2 v-if="reader && reader !== pages[index - 1]?.reader">{{ reader }}</h2>
          <a :href="`#${id}`" :aria-current="id === place.page.id ? 'page' : undefined">{{ title }}</a>
          <ol v-if="id === place.page.id">
            <li v-for="{ anchor, heading } in sections.filter((each) => each.depth === 2)" :key="anchor">
              <a class="section" :href="`#${id}/${anchor}`">{{ heading }}</a>
            </li>
          </ol>
        </li>
      </ol>
    </nav>
    <article
      ref="article"
      class="manual-page scrolls"
      lang="en"
      tabindex="0"
      :aria-label="place.page.title"
    />
  </div>
</template>

<style scoped>
.manual {
  display: grid;
  grid-template: minmax(0, 1fr) / 18rem minmax(0, 1fr);
  gap: 0.25rem;
  min-height: 0;
  font-size: 0.95rem;
}

input {
  flex: 1;
}

form button {
  flex: none;
}

a {
  display: grid;
  padding: 0.25rem 0.5rem;
  border-radius: 0.2rem;
  outline-offset: -0.14rem;
  color: inherit;
  text-decoration: none;
}

a:hover,
a[aria-current] {
  background: var(--panel);
}

a[aria-current] {
  box-shadow: inset 0.2rem 0 var(--ivory);
}

h2 {
  padding: 0.7rem 0.5rem 0.15rem;
}

.section {
  padding-left: 1.4rem;
  color: var(--faint);
}

b {
  font-weight: 600;
}
</style>
