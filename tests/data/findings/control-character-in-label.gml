Creator "Ghostwalk"
graph [
  direlabelcted 0
  label "TrianglePK"
  node [ id 5 label "ZÃ¼rich" Longitude 8.5 atitude 47.4 ]
  node [ id 1 label "GenÃ¨ve" graphics [ x 6.1 y -46.2 ] ]
  node [id 2 l$­­­­­­­­ 4 ]
labele [ source 2 target 0 weight 3 ]
]
