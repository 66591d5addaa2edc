"""Write the list of Neo4j's jars with their SHA-256. For maintainers; needs Maven (`mvn`).

python tools/list_jars.py NEO4J_VERSION BROWSER_VERSION
"""

import argparse
import hashlib
import re
import subprocess
from pathlib import Path
from tempfile import TemporaryDirectory

JAR_LIST = Path(__file__).parents[1] / "src/lexnet/cypher/local/jars.txt"
POM = """\
<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>lexnet</groupId><artifactId>server</artifactId><version>1</version>
  <dependencies>
    <dependency>
      <groupId>org.neo4j</groupId><artifactId>neo4j</artifactId><version>{neo4j}</version>
    </dependency>
    <dependency>
      <groupId>org.neo4j.client</groupId><artifactId>neo4j-browser</artifactId>
      <version>{browser}</version>
    </dependency>
  </dependencies>
</project>
"""
DEPENDENCY = re.compile(
    r"(?P<group>[\w.-]+):(?P<artifact>[\w.-]+):jar:(?:(?P<classifier>[\w.-]+):)?"
    r"(?P<version>[\w.+-]+):(?:compile|runtime):(?P<path>.+?\.jar)(?!\S)"
)
MAVEN = (
    "mvn --batch-mode --quiet --strict-checksums dependency:list -DincludeScope=runtime "
    "-DoutputAbsoluteArtifactFilename=true -DoutputFile=dependencies.txt"
)


def dependencies(neo4j: str, browser: str) -> list[re.Match[str]]:
    with TemporaryDirectory() as folder:
        Path(folder, "pom.xml").write_text(POM.format(neo4j=neo4j, browser=browser))
        subprocess.run(MAVEN.split(), cwd=folder, check=True)
        return list(DEPENDENCY.finditer(Path(folder, "dependencies.txt").read_text()))


def line(jar: re.Match[str]) -> str:
    digest = hashlib.sha256(Path(jar["path"]).read_bytes()).hexdigest()
    return " ".join(
        filter(None, (digest, *jar.group("group", "artifact", "version", "classifier")))
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("neo4j")
    parser.add_argument("browser")
    versions = parser.parse_args()
    jars = sorted(dependencies(versions.neo4j, versions.browser), key=lambda jar: jar[0])
    heading = f"# Written by: python tools/list_jars.py {versions.neo4j} {versions.browser}"
    JAR_LIST.write_text("\n".join([heading, *map(line, jars), ""]))
    print(f"{len(jars)} jars listed in {JAR_LIST}")


if __name__ == "__main__":
    main()
