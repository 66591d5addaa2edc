// The shortest nym-chain between two words
WITH "basement" AS first, "cellar" AS last
MATCH (a:Word {lang: "en", text: first}), (b:Word {lang: "en", text: last})
MATCH path = shortestPath((a)-[:SENSE|SYNONYM|GENUS*..6]-(b))
RETURN path
