// Puts a dictionary on the list, which shows its entries to lexnet at once.
// $dictionary: its properties.
CREATE (d:Dictionary) SET d = $dictionary
