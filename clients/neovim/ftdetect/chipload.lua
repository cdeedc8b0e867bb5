vim.filetype.add({
  extension = { step = 'step', stp = 'step', nc = 'gcode', ngc = 'gcode', tap = 'gcode', gcode = 'gcode' },
})
