import { relative } from "node:path";
import { Argument } from "commander";
import { parserFor, progress, runTool } from "../cli";
import { TARGETS } from "./targets";

runTool(async () => {
	const about = "Compiles the game, and writes it to the folder build. A file there that you have changed is kept.";
	const { args } = parserFor({ script: "build", about })
		.addArgument(new Argument("[targets...]", "what else to build").choices(Object.keys(TARGETS)))
		.parse();
	for (const name of args) progress(`Built ${relative(".", await TARGETS[name as keyof typeof TARGETS]())}`);
});
