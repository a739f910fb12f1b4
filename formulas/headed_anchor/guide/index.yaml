research: true
also_called: [headed bar, mechanical anchorage, 機械式定着]
tasks:
  joint:
    anchorage: [capacity]
