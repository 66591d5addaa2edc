// Writes a fragment of the graph, for any design.
// $Word: [lang, text, key] for each word. $Entry, $Superhom, $Hom, $Sense, $Example, $Part: the
// properties of each new node. The other parameters list relationships as [start, end, detail],
// the ends being positions among all those nodes, lined up in that order.
CALL () {
  UNWIND $Word AS word
  MERGE (n:Word {lang: word[0], text: word[1]}) ON CREATE SET n.key = word[2]
  RETURN n
  UNION ALL UNWIND $Entry AS properties CREATE (n:Entry) SET n = properties RETURN n
  UNION ALL UNWIND $Superhom AS properties CREATE (n:Superhom) SET n = properties RETURN n
  UNION ALL UNWIND $Hom AS properties CREATE (n:Hom) SET n = properties RETURN n
  UNION ALL UNWIND $Sense AS properties CREATE (n:Sense) SET n = properties RETURN n
  UNION ALL UNWIND $Example AS properties CREATE (n:Example) SET n = properties RETURN n
  UNION ALL UNWIND $Part AS properties CREATE (n:Part) SET n = properties RETURN n
}
WITH collect(n) AS nodes
CALL (nodes) {
  UNWIND $HAS AS link WITH nodes[link[0]] AS a, nodes[link[1]] AS b, link
  CREATE (a)-[:HAS {ord: link[2]}]->(b)
}
CALL (nodes) {
  UNWIND $SENSE AS link WITH nodes[link[0]] AS a, nodes[link[1]] AS b
  CREATE (a)-[:SENSE]->(b)
}
CALL (nodes) {
  UNWIND $FORM_OF AS link WITH nodes[link[0]] AS a, nodes[link[1]] AS b
  CREATE (a)-[:FORM_OF]->(b)
}
CALL (nodes) {
  UNWIND $TRANSLATION AS link WITH nodes[link[0]] AS a, nodes[link[1]] AS b, link
  CREATE (a)-[r:TRANSLATION]->(b) SET r = link[2]
}
CALL (nodes) {
  UNWIND $SYNONYM AS link WITH nodes[link[0]] AS a, nodes[link[1]] AS b, link
  CREATE (a)-[r:SYNONYM]->(b) SET r = link[2]
}
CALL (nodes) {
  UNWIND $GENUS AS link WITH nodes[link[0]] AS a, nodes[link[1]] AS b, link
  CREATE (a)-[r:GENUS]->(b) SET r = link[2]
}
CALL (nodes) {
  UNWIND $RELATED AS link WITH nodes[link[0]] AS a, nodes[link[1]] AS b, link
  CREATE (a)-[r:RELATED]->(b) SET r = link[2]
}
