research: true
also_called: [beam with an opening, 有孔梁, 開口梁]
tasks:
  beam:
    bending: [face_moment]
    shear: [truss_shear, arakawa_shear]
labels:
  bar_position: {top: {ja: 上端筋}, bottom: {ja: 下端筋}}
