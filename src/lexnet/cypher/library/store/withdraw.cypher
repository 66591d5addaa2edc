// Takes a dictionary off the list, which hides its entries from lexnet at once.
// $name: its name.
MATCH (d:Dictionary {name: $name}) WHERE d.design IS NOT NULL
DETACH DELETE d
