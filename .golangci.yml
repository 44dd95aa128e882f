version: "2"
linters:
  default: standard
  enable: [errorlint, gocritic, misspell, nilerr, revive, unconvert, unparam, wastedassign]
  settings:
    misspell:
      locale: UK
      ignore-rules: [initialize, initialized, initialization, analyze, color, center, canceled, signaled]
formatters:
  enable: [gofmt]
