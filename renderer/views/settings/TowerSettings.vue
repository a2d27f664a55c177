<script setup lang="ts">
import { computed } from 'vue'
import { MOST_OFFSET, TABLES } from '../../../shared/link/device-tables.ts'
import type { Office } from '../../../shared/office.ts'
import {
  MOST_KEPT_BACKUPS,
  type Arrangement,
  type SettingsField,
  type SettingsState,
} from '../../../shared/settings.ts'
import { useAsking } from '../../stores/asking.ts'
import PersonFields from '../../ui/PersonFields.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { t } from '../../words.ts'
import BackupStatus from './BackupStatus.vue'
import FolderField from './FolderField.vue'
import { useInstallation } from './use-installation.ts'

const FLAGS: Record<keyof Arrangement, string> = { dataFolder: '--data', inbox: '--inbox', link: '--link' }

const { office, tower } = defineProps<{ office: Office; tower: NonNullable<SettingsState['tower']> }>()
const { draft, person, isChanged, isSaved, objections, isAskedAboutLog, problem, save, discard } =
  useInstallation(() => office.settings.chosen)
const { result: yards, ask: askForYards } = useAsking('humpYards')
const auditors = computed(() => office.staff.filter(({ role }) => role === 'auditor'))
const waitsForStart = computed(() => JSON.stringify(tower.running) !== JSON.stringify(tower.next))

function inDataFolder(name: string, folder: string): string {
  return [folder, name].join(folder.startsWith('/') ? '/' : '\\')
}

/** What holds now, where that is not what the field says. */
function noteOn(key: keyof Arrangement): string | null {
  const running = tower.running[key]
  const value =
    typeof running === 'string' ? running : running ? Object.values(running).join(', ') : t('linkOff')
  if (tower.flagged.includes(key)) return t('flaggedWith', { flag: FLAGS[key], value })
  return JSON.stringify(running) === JSON.stringify(tower.next[key]) ? null : t('untilNextStart', { value })
}

function objectionTo(field: SettingsField): string | null {
  const found = objections.value.filter((each) => each.field === field)
  return found.map(({ code, params }) => t(code, params)).join(' ') || null
}

void askForYards({})
</script>

<template>
  <form :aria-label="t('settingsTower')" @submit.prevent="save">
    <section class="plate sheet folders" :aria-label="t('settingsFolders')">
      <h2>{{ t('settingsFolders') }}</h2>
      <p class="faint">{{ t('atNextStart') }}</p>
      <FolderField
        v-model="draft.dataFolder"
        :label="t('dataFolder')"
        :usual="tower.flagged.includes('dataFolder') ? tower.running.dataFolder : tower.usualDataFolder"
        :disabled="tower.flagged.includes('dataFolder')"
      />
      <ProblemText :text="objectionTo('dataFolder')" />
      <p class="faint">{{ t('dataFolderExplained') }}</p>
      <p v-if="noteOn('dataFolder')" class="note">{{ noteOn('dataFolder') }}</p>
      <div v-if="office.settings.chosen.earlierDataFolders.length > 0">
        {{ t('earlierLogs') }}
        <p v-for="folder in office.settings.chosen.earlierDataFolders" :key="folder" class="digits">
          {{ folder }}
        </p>
      </div>
      <FolderField
        v-model="draft.inbox"
        :label="t('inboxFolder')"
        :usual="inDataFolder('inbox', tower.next.dataFolder)"
      />
      <ProblemText :text="objectionTo('inbox')" />
      <p class="faint">{{ t('inboxExplained') }}</p>
      <p v-if="noteOn('inbox')" class="note">{{ noteOn('inbox') }}</p>
    </section>

    <section class="plate sheet backups" :aria-label="t('settingsBackups')">
      <h2>{{ t('settingsBackups') }}</h2>
      <p class="faint">{{ t('backupsExplained') }}</p>
      <FolderField
        v-model="draft.backups.folder"
        :label="t('backupFolder')"
        :usual="inDataFolder('backups', tower.running.dataFolder)"
      />
      <ProblemText :text="objectionTo('backups')" />
      <label class="check"
        ><input v-model="draft.backups.daily" type="checkbox" />{{ t('backupDaily') }}</label
      >
      <label class="check"
        ><input v-model="draft.backups.atSignOff" type="checkbox" />{{ t('backupAtSignOff') }}</label
      >
      <label class="check">
        {{ t('backupKeep') }}
        <input
          v-model.number="draft.backups.keep"
          class="count"
          type="number"
          min="1"
          :max="MOST_KEPT_BACKUPS"
          required
        />
      </label>
      <p class="faint">{{ t('backupKeepExplained') }}</p>
      <BackupStatus :latest="tower.latestBackup" :share="office.progress.backUp" :is-unsaved="isChanged" />
      <p v-if="draft.backups.folder !== office.settings.chosen.backups.folder" class="note">
        {{ t('backupSaveFirst') }}
      </p>
    </section>

    <section class="plate sheet link" :aria-label="t('fieldLink')">
      <h2>{{ t('fieldLink') }}</h2>
      <p class="faint">{{ t('atNextStart') }}</p>
      <label class="check"><input v-model="draft.link.on" type="checkbox" />{{ t('linkOn') }}</label>
      <div class="pair">
        <label class="field">
          {{ t('linkAddress') }}
          <input
            v-model="draft.link.address"
            :placeholder="t('linkAddressForm')"
            maxlength="300"
            autocomplete="off"
            spellcheck="false"
          />
        </label>
        <label class="field">
          {{ t('linkYard') }}
          <select v-model="draft.link.yard">
            <option v-for="{ id, name } in yards" :key="id" :value="id">{{ name }}</option>
          </select>
        </label>
      </div>
      <fieldset v-if="draft.link.offsets" class="offsets">
        <legend class="faint">{{ t('linkOffsets') }}</legend>
        <label v-for="table in TABLES" :key="table" class="field">
          {{ t(`table_${table}`) }}
          <input
            v-model.number="draft.link.offsets[table]"
            type="number"
            min="0"
            :max="MOST_OFFSET"
            required
          />
        </label>
      </fieldset>
      <ProblemText :text="objectionTo('link')" />
      <p class="warning">{{ t('linkWarning') }}</p>
      <p v-if="noteOn('link')" class="note">{{ noteOn('link') }}</p>
    </section>

    <div class="plate sheet saving">
      <PersonFields
        v-if="auditors.length > 0"
        v-model:name="person.name"
        v-model:pin="person.pin"
        :label="t('settingsChangedBy')"
        :choices="auditors"
      />
      <button class="chief">{{ t(isAskedAboutLog ? 'saveAndLeaveLog' : 'saveSettings') }}</button>
      <button type="button" :disabled="!isChanged" @click="discard">{{ t('discardSettings') }}</button>
      <ProblemText :text="problem" />
      <p role="status">
        <template v-if="isChanged">{{ t('settingsUnsaved') }}</template>
        <template v-else-if="waitsForStart">{{ t('settingsSavedForNextStart') }}</template>
        <template v-else-if="isSaved">{{ t('settingsSaved') }}</template>
      </p>
    </div>
  </form>
</template>

<style scoped>
form {
  display: grid;
  grid-template:
    'folders backups' minmax(0, 1fr)
    'link backups' auto
    'saving saving' auto
    / minmax(0, 6fr) minmax(0, 5fr);
  gap: 0.25rem;
}

.folders {
  grid-area: folders;
}

.backups {
  grid-area: backups;
}

.link {
  grid-area: link;
}

.saving {
  flex-direction: row;
  grid-area: saving;
  align-items: end;
}

.saving > :deep(.field) {
  flex: 0 0 10rem;
}

.saving > button {
  flex: none;
  height: 1.75rem;
  padding-inline: 1rem;
}

.saving > p {
  padding-bottom: 0.25rem;
}

.pair {
  display: grid;
  grid-template-columns: 2fr 1fr;
  gap: 0.5rem;
}

.offsets {
  display: grid;
  grid-template-columns: repeat(4, 1fr);
  gap: 0.5rem;
  padding: 0;
  border: none;
}

legend {
  padding: 0 0 0.2rem;
}

.count {
  width: 4.5rem;
}

.warning {
  padding-left: 0.6rem;
  border-left: 0.2rem solid var(--amber);
}
</style>
