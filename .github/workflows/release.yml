# Builds every installer on the Electron that the lock file names, installs and works each, and keeps the files.
# It publishes nothing.
name: Release

on:
  workflow_dispatch:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  installers:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - name: Check that the tag is the package's version
        if: github.ref_type == 'tag'
        run: test "$GITHUB_REF_NAME" = "v$(node --print 'require("./package.json").version')"
      - run: npm ci
      - run: npx --no install-electron
      - run: npm run dist

      - name: Test on Linux
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y xvfb libfuse2t64
          on_display() { xvfb-run -a -s '-screen 0 1920x1080x24' "$@"; }
          on_display npm run test:installers
          # The installers have met Ubuntu as it ships. A checkout has no AppArmor profile to give it Chromium's sandbox.
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          on_display npx playwright test desktop.spec
          on_display npm run test:package -- desktop.spec

      - name: Test on Windows
        if: runner.os == 'Windows'
        run: |
          npm run test:installers
          npm run test:windows

      - uses: actions/upload-artifact@v4
        with:
          name: rangertorn-${{ runner.os }}
          path: |
            dist/*.deb
            dist/*.AppImage
            dist/*.exe
          if-no-files-found: error
