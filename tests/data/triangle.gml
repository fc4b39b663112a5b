Creator "Ghostwalk"
graph [
  directed 0
  label "Triangle"
  node [ id 0 label "Zürich" Longitude 8.5 Latitude 47.4 ]
  node [ id 1 label "Genève" graphics [ x 6.1 y -46.2 ] ]
  node [ id 2 label "K&#246;ln" ]
  edge [ source 0 target 1 weight 2.5 ]
  edge [ source 1 target 2 weight 4 ]
  edge [ source 2 target 0 weight 3 ]
]
