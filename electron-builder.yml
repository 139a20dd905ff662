appId: org.summands.workbench
productName: Summands
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
publish: null

directories:
  buildResources: resources
  output: release

# Everything but the SQLite binding is bundled into dist/, and the kernels are part of that JavaScript.
files:
  - dist/electron.js
  - dist/preload.cjs
  - dist/*-thread.js
  - dist/job-process.js
  - dist/chunk-*.js
  - dist/package.json
  - dist/renderer/**
  - migrations/**
  - macaulay2/**
  - LICENSE
  - '!node_modules/better-sqlite3/{deps,src}/**'
  - '!node_modules/{commander,node-addon-api,zod}/**'

# Worker threads, native code and the Macaulay2 package are read from real files, with all that they load.
asar: true
asarUnpack:
  - dist/*-thread.js
  - dist/job-process.js
  - dist/chunk-*.js
  - dist/package.json
  - migrations/**
  - macaulay2/**
  - node_modules/better-sqlite3/**

# The binding comes compiled for Node-API, which is the same in Electron.
npmRebuild: false

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Changing a fuse breaks the signature, without which macOS on Apple silicon starts nothing.
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: summands
    name: Summands project
    description: Summands project
    mimeType: application/x-summands
    role: Editor

linux:
  target: [AppImage, deb]
  icon: resources/icon.png
  category: Science;Math
  # The command line is called summands.
  executableName: summands-workbench
  # The desktop matches the window to its icon by `desktopName` in package.json.
  syncDesktopName: true
  maintainer: The Summands authors
  synopsis: Split modules and sheaves into indecomposable summands

mac:
  target:
    - target: dmg
      arch: [arm64, x64]
  icon: resources/icon.png
  category: public.app-category.education

win:
  target: nsis
  icon: resources/icon.png

nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
  # File associations need an installation for all users.
  perMachine: true
