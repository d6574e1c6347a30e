import { createCanvas } from "@napi-rs/canvas";
import { expect, test } from "vitest";
import { canvasFont } from "../../tools/headless/fonts";
import { open } from "../support/games";
import { unfitTexts } from "../support/text";

const SENTENCE = "Última ronda ¡ahora!";

test("text is measured, wrapped, scaled and cut short as the reference says", async () => {
	const game = await open();
	const a = await game.join({ name: "A" });
	await a.run(`
		_G.gui = Instance.new("ScreenGui", game.Players.A.PlayerGui)
		_G.gui.Name = "Texts"`);
	const show = async (width: number, height: number, properties = {}, children = {}) => {
		const [bounds, fits] = await a.run<[number[], boolean]>(
			`local width, height, properties, children = ...
			_G.gui:ClearAllChildren()
			local label = Instance.new("TextLabel", _G.gui)
			label.Size = UDim2.fromOffset(width, height)
			for name, value in properties do label[name] = value end
			for className, values in children do
				local child = Instance.new(className, label)
				for name, value in values do child[name] = if className == "UIPadding" then UDim.new(0, value) else value end
			end
			return { { label.TextBounds.X, label.TextBounds.Y }, label.TextFits }`,
			width,
			height,
			{ Text: SENTENCE, TextSize: 20, Font: "BuilderSansBold", ...properties },
			children,
		);
		const scene = await a.scene();
		const { lines, size } = scene.widgets.find(({ path }) => path === "Texts.TextLabel")!.text!;
		return { bounds, fits, size, lines: lines.map(({ value }) => value), problems: unfitTexts(scene).length };
	};

	const context = createCanvas(1, 1).getContext("2d");
	Object.assign(context, { font: canvasFont("proportional", 20), fontKerning: "none" });
	const { bounds } = await show(500, 20);
	const glyphs = [...SENTENCE].map((glyph) => Math.ceil(context.measureText(glyph).width - 0.02));
	expect(bounds[0]).toBe(glyphs.reduce((sum, pixels) => sum + pixels));
	const [width] = bounds;
	expect(await show(width, 20)).toMatchObject({ fits: true, problems: 0, bounds: [width, 20] });
	expect(await show(width - 1, 20)).toMatchObject({ fits: false, problems: 1, lines: [SENTENCE] });
	expect(await show(width, 19)).toMatchObject({ fits: false });
	expect(await show(width, 20, {}, { UIPadding: { PaddingRight: 2 } })).toMatchObject({ fits: false });
	expect(await show(width, 20, {}, { UIScale: { Scale: 2 } })).toMatchObject({ fits: true, size: 40 });
	expect(await show(width, 20, { Text: `<b>${SENTENCE}</b>`, RichText: true })).toMatchObject({ fits: true });

	const wrapped = { TextWrapped: true };
	expect(await show(width - 1, 40, wrapped)).toMatchObject({ fits: true, lines: ["Última ronda", "¡ahora!"] });
	expect(await show(width - 1, 39, wrapped)).toMatchObject({ fits: false, lines: ["Última ronda"] });
	expect(await show(width - 1, 40, { ...wrapped, LineHeight: 1.2 })).toMatchObject({ fits: false });
	expect(await show(40, 200, wrapped)).toMatchObject({ fits: true, problems: 1 });

	expect(await show(width - 1, 20, { TextTruncate: "AtEnd" })).toMatchObject({
		fits: false,
		lines: ["Última ronda..."],
	});
	expect((await show(width - 1, 20, { TextTruncate: "SplitWord" })).lines[0]).toMatch(/^Última ronda ¡a\w*\.\.\.$/);

	const scaled = { TextScaled: true };
	expect(await show(2 * width, 70, scaled)).toMatchObject({
		fits: true,
		size: expect.closeTo(40, -0.5),
		lines: [SENTENCE],
	});
	expect(await show(2 * width, 70, scaled, { UITextSizeConstraint: { MaxTextSize: 12 } })).toMatchObject({ size: 12 });
	expect(await show(30, 10, scaled, { UITextSizeConstraint: { MinTextSize: 9 } })).toMatchObject({
		fits: false,
		size: 9,
	});
});
