import { takes } from "../arguments";
import { defineLibrary, defineValue } from "../define";
import { fail } from "../kinds";

const absent = (): undefined => undefined;
const make = defineValue<Content>("Content", {
	getters: { Uri: absent, Object: absent, Opaque: absent },
	text: ({ SourceType, Uri }) => `Content{SourceType=${SourceType.Name}${Uri !== undefined ? `, Uri=${Uri}` : ""}}`,
});

const NONE = make({ SourceType: Enum.ContentSourceType.None });
const fromUri = (uri: string): Content =>
	uri === "" ? NONE : make({ SourceType: Enum.ContentSourceType.Uri, Uri: uri });

defineLibrary("Content", {
	none: NONE,
	fromUri: takes("string", fromUri),
	fromAssetId: takes("number", (id: number) => {
		if (!math.isfinite(id)) fail("Content.fromAssetId needs a finite number");
		return id === 0 ? NONE : fromUri(`rbxassetid://${id}`);
	}),
});
