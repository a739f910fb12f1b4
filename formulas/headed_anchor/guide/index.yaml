research: true
also_called: [headed bar, mechanical anchorage, 機械式定着]
tasks:
  joint:
    anchorage: [capacity]
labels:
  head_law: {eq7: {ja: 式(7)}, eq6: {ja: 式(6)}}
  bar_surface: {deformed: {ja: 異形鉄筋}, plain: {ja: 丸鋼}}
