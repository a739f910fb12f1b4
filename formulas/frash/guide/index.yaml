research: true
tasks:
  joint:
    shear: [slip_strength]
