version: 2
sides: [student, project]
defaults:
  kim: &kim {capacity: 1, group: Dr Kim}
left:
  Imani: [Bees, Ants]
  Jonas: [Ants, Tides]
  Kavya: [Bees, Tides]
right:
  Bees: {<<: *kim, capacity: 2}
  Ants: {<<: *kim, minimum: 1}
  Tides: {capacity: 2}
groups:
  Dr Kim: {capacity: 2, prefs: [Jonas, Imani, Kavya]}
