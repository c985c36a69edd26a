# All tests with the latest Emscripten, on the two systems that contributors most often have.
name: Tests

on:
  push:
    branches: [main]
  pull_request:
  # A new release of Emscripten can break the build with no commit.
  schedule:
    - cron: "17 4 * * 1"

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    env:
      # Without this, ./run installs missing tools only on Debian 12.
      JOINLAB_INSTALL: "ON"
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 22
      - name: Install the latest emsdk
        run: |
          git clone --depth 1 https://github.com/emscripten-core/emsdk.git "$RUNNER_TEMP/emsdk"
          "$RUNNER_TEMP/emsdk/emsdk" install latest
          "$RUNNER_TEMP/emsdk/emsdk" activate latest
          echo "$RUNNER_TEMP/emsdk/upstream/emscripten" >>"$GITHUB_PATH"
      # Ubuntu lets this Chrome have its sandbox, and macOS has it in a folder that is not on PATH.
      - name: Put Ninja and the runner's Chrome on PATH
        run: |
          chrome=/opt/google/chrome/chrome
          if [ "$RUNNER_OS" = macOS ]; then
            chrome="/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
            command -v ninja || brew install ninja
          fi
          mkdir "$RUNNER_TEMP/bin"
          printf '#!/bin/sh\nexec "%s" "$@"\n' "$chrome" >"$RUNNER_TEMP/bin/chromium"
          chmod +x "$RUNNER_TEMP/bin/chromium"
          echo "$RUNNER_TEMP/bin" >>"$GITHUB_PATH"
      - run: ./run test
      - run: ./run test wasm
      - run: ./run test install
