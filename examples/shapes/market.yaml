residents:
  1: [1, 2]
  2: [[1, 2]]
hospitals:
  1: {capacity: 2, preferences: &order [2, 1]}
  2: {capacity: 1, preferences: *order}
