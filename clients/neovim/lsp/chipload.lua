return {
  cmd = { 'chipload', 'lsp' },
  filetypes = { 'step', 'gcode' },
  root_markers = { 'chipload.toml', '.git' },
}
