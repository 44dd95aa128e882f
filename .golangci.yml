version: "2"
linters:
  default: standard
  enable: [errorlint, gocritic, nilerr, revive, unconvert, unparam, wastedassign]
issues:
  max-same-issues: 0
formatters:
  enable: [gofmt]
