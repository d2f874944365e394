// Writes the types of the OpenAPI files to target/api-types/, from where the console's own types take them.

import { mkdir, readFile, readdir, writeFile } from "node:fs/promises";

import openapiTS, { astToString } from "openapi-typescript";

await mkdir("target/api-types", { recursive: true });
for (const name of await readdir("swagger")) {
  const types = await openapiTS(JSON.parse(await readFile(`swagger/${name}`, "utf8")), { defaultNonNullable: false });
  await writeFile(`target/api-types/${name.replace(".json", ".d.ts")}`, astToString(types));
}
