// Has Prettier hand .luau files to StyLua, so that one command formats everything.
import { Config, formatCode, LuaVersion, OutputVerification } from "@johnnymorganz/stylua";

export const languages = [{ name: "Luau", extensions: [".luau"], parsers: ["luau"] }];

export const parsers = {
	luau: { parse: (text) => ({ text }), astFormat: "luau", locStart: () => 0, locEnd: ({ text }) => text.length },
};

export const printers = {
	luau: {
		print({ node }, { printWidth }) {
			const config = Object.assign(Config.new(), { syntax: LuaVersion.Luau, column_width: printWidth });
			return formatCode(node.text, config, undefined, OutputVerification.None);
		},
	},
};
