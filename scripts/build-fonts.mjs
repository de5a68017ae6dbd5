// Makes dist/fonts/: Arimo, whole and cut down to the usual characters.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { transform } from "esbuild";
import subsetFont from "subset-font";

const FOLDER = "node_modules/@expo-google-fonts/arimo";
const FONTS = { regular: "400Regular/Arimo_400Regular.ttf", bold: "700Bold/Arimo_700Bold.ttf" };

const { code } = await transform(readFileSync("src/cli/usual-characters.ts"), { loader: "ts" });
const { USUAL_CHARACTERS } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
const everyCharacter = Array.from({ length: 0xd800 }, (_, point) => String.fromCharCode(point)).join("");
const usual = everyCharacter.replace(new RegExp(`[^${USUAL_CHARACTERS}]`, "g"), "");

mkdirSync("dist/fonts", { recursive: true });
for (const [weight, file] of Object.entries(FONTS)) {
  const font = readFileSync(`${FOLDER}/${file}`);
  writeFileSync(`dist/fonts/${weight}.ttf`, font);
  writeFileSync(`dist/fonts/${weight}-usual.ttf`, await subsetFont(font, usual, { noHinting: true }));
}
copyFileSync(`${FOLDER}/LICENSE_FONT`, "dist/fonts/LICENSE");
