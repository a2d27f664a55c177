# Windows knows an installed Rangertorn by this id. With another, it would install beside it.
appId: org.rangertorn.desk
copyright: Rangertorn
icon: renderer/icon.svg
# Nothing updates itself, and nothing is uploaded.
publish: null
# The installers must name a maker. Whoever distributes them sets these, and deb.maintainer.
extraMetadata:
  author:
    name: Rangertorn
  homepage: https://rangertorn.invalid

# SQLite's driver has one prebuilt binary for both Node and Electron.
npmRebuild: false
electronLanguages: [en-US, en-GB, sv]
files:
  # The yards and stations are compiled into these.
  - out/main/{cli,desktop,preload,seat,worker}*.cjs
  - out/build.txt
  - out/fonts
  - out/renderer
  - migrations
  - shared/exercises
  # All else is bundled. Of the driver, only its scripts and this machine's binary are needed.
  - '!**/node_modules/!(better-sqlite3)/**'
  - '!**/node_modules/better-sqlite3/{deps,src}/**'
  - '!**/node_modules/better-sqlite3/prebuilds/!(${os}-${arch}|${os}32-${arch}).node'
asar:
  smartUnpack: false
asarUnpack:
  - '**/*.node'

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  grantFileProtocolExtraPrivileges: false
  # The desk has no cookies, and on Linux this would ask for the keyring's password.
  enableCookieEncryption: false

win:
  # renderer/icon.svg at 256, 48, 32 and 16 pixels. electron-builder would have to fetch a tool to make it.
  icon: installer/icon.ico
  target:
    - { target: nsis, arch: x64 }
    - { target: portable, arch: x64 }
  extraFiles:
    - { from: installer/rangertorn-cli.cmd, to: rangertorn-cli.cmd }
nsis:
  artifactName: ${productName}-${version}-setup.${ext}
  # The uninstaller empties the program's folder. So nobody is asked to choose it, and an operator cannot write there.
  oneClick: true
  perMachine: true
  deleteAppDataOnUninstall: false
  # A start is a shift in the log.
  runAfterFinish: false
  differentialPackage: false
  installerLanguages: [en_US, sv_SE]
portable:
  artifactName: ${productName}-${version}-portable.${ext}
  # Each start unpacks into a folder of its own. With false or nothing, a second start would empty the first one's.
  unpackDirName: true

linux:
  target:
    - { target: deb, arch: x64 }
    - { target: AppImage, arch: x64 }
  # The deb links this name into /usr/bin, where npm may have put the command line as `rangertorn`.
  executableName: rangertorn-desk
  syncDesktopName: true
  category: Utility
  synopsis: Control tower of a railway hump yard
  desktop:
    entry:
      Comment[sv]: En arbetsplats för tornet på en rangerbangård
deb:
  maintainer: Rangertorn <maintainer@rangertorn.invalid>
  vendor: Rangertorn
  packageCategory: misc
  # The usual list lacks the last two, without which Electron does not start.
  depends:
    - libgtk-3-0
    - libnotify4
    - libnss3
    - libxss1
    - libxtst6
    - xdg-utils
    - libatspi2.0-0
    - libuuid1
    - libsecret-1-0
    - libgbm1
    - libasound2t64 | libasound2
  # For the command line, where there is no display.
  recommends: [xvfb]
  fpm:
    - installer/rangertorn-cli=/usr/bin/rangertorn-cli
appImage:
  # Its menu entry would otherwise turn the sandbox off.
  executableArgs: []
  # Left to itself, some builds of mksquashfs pick zstd, which the runtime cannot read. With xz, a start takes minutes.
  compression: gzip
