import { readdirSync, readFileSync } from "node:fs";
import { fromRoot } from "../build/paths";

export interface Example {
	/** The comment on its first line, which says where the code belongs. */
	title: string;
	code: string;
}

/** The README and every page under docs, from the project's root. */
export function manualPages(): string[] {
	return [
		"README.md",
		...readdirSync(fromRoot("docs"), { recursive: true, encoding: "utf8" })
			.filter((name) => name.endsWith(".md"))
			.map((name) => `docs/${name.replaceAll("\\", "/")}`),
	];
}

/** Every code block of one language in the manual, or in some of its pages. */
export function readExamples(language: string, pages = manualPages()): Example[] {
	const block = new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm");
	return pages
		.flatMap((page) => [...readFileSync(fromRoot(page), "utf8").matchAll(block)])
		.map(([, code]) => ({ title: code.split("\n")[0].replace(/^(--|\/\/) /, ""), code }));
}
