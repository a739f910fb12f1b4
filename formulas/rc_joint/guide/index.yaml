research: true
tasks:
  joint:
    shear: [push_off_strength]
