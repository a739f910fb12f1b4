keywords:
  column_allowable_moment: [M-N, N-M, interaction, 相関曲線]
  ultimate_moment: [M-N, N-M, interaction, 相関曲線]
tasks:
  beam:
    bending: [allowable_moment, tension_bar_stress, ultimate_moment]
  column:
    bending: [column_allowable_moment, ultimate_moment]
    axial: [column_allowable_compression, ultimate_compression]
  section:
    properties: [neutral_axis, second_moment]
labels:
  displaced: {deducted: {ja: 差し引く}, ignored: {ja: 差し引かない}}
