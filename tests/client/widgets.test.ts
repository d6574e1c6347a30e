import { expect, test } from "vitest";
import { tap } from "../../tools/staging/stage";
import { prefer } from "../support/camera";
import { beams, centreOf, duel, FRAME, widget } from "../support/games";
import { sharedClient } from "./support";

const given = sharedClient();

test("a finger where FIRE would be fires nothing while Settings hides the button", async () => {
	const { game, a } = await duel({ a: { device: "phone" } });
	await prefer(a, { touchScheme: "Button" });
	await game.step(FRAME);
	const fire = await centreOf(a, "FireButton");
	await tap(a, await centreOf(a, "SettingsButton"));
	await tap(a, fire);
	expect([await widget(a, "FireButton"), await beams(a)]).toEqual([undefined, []]);
	await tap(a, await centreOf(a, "SettingsButton"));
	await tap(a, fire);
	expect(await beams(a)).toHaveLength(1);
	await a.pressKey("W");
	expect(await widget(a, "FireButton")).toBeUndefined();
});

given(`
	local mark = { ticks = { progress = source(0.5) }, number = { progress = source(1) }, kind = source("Body"),
		counted = source({ kind = "Body", damage = 1 }), screenPoint = source(v2(500, 500)) }
	local marker = scoped(fresh("hud/hit-marker", { useMarks = gives({ mark }) }).HitMarkers)[1]
	local function wordsAt(x, y) mark.number.progress(0) mark.screenPoint(v2(x, y)) return marker.Damage.Position.X.Offset, marker.Damage.Position.Y.Offset end
	local function ticks()
		local sides = {}
		for _, tick in marker:GetChildren() do
			if tick.Name == "Tick" then table.insert(sides, math.sign(tick.Position.X.Offset) .. "," .. math.sign(tick.Position.Y.Offset) .. "@" .. tick.Rotation) end
		end
		table.sort(sides)
		return sides
	end`)("a hit marker has four ticks that point at its middle, fades, and keeps its words within either edge", {
	"ticks()": "[-1,-1@225 -1,1@135 1,-1@315 1,1@45]",
	"marker.Visible, marker.Damage.Visible, marker.Tick.BackgroundTransparency": "true | false | 0.13",
	"mark.ticks.progress(1) mark.number.progress(0.5) return marker.Visible, marker.Damage.TextTransparency":
		"true | 0.13",
	"wordsAt(500, 500)": "0 | -34",
	"wordsAt(0, 0)": "76 | 22",
	"wordsAt(camera.ViewportSize.X, 500)": "-76 | -34",
	"mark.counted({ kind = 'Tag', damage = 1 }) return marker.Damage.TextColor3.G < 0.5, marker.Tick.BackgroundColor3.G":
		"true | 1",
});

given(`
	local gui = { SelectedObject = nil }
	local open, device = source(false), source("Gamepad")
	local layout = import("client/hud/layout").layOut(v2(800, 400))
	local panel = fresh("hud/settings/panel", { GuiService = gui, settingsOpen = open, device = device })
	local screen = scoped(function() return vide.create("Frame")({ panel.SettingsPanel({ layout = gives(layout) }) }) end)
	local function selected() task.wait() return gui.SelectedObject end`)(
	"Settings takes a gamepad's selection while it is open, and leaves the game's own alone",
	{
		"selected(), open(true), selected(), open(false), selected()": "nil | true | Raise | false | nil",
		"open(true) open(false) return selected()": "nil",
		"device('Mouse') open(true) return selected()": "nil",
		"open(true) selected() gui.SelectedObject = new('TextButton') open(false) return selected()": "TextButton",
		"local steps = screen.SettingsPanel.Sensitivity return steps.Lower.Text, steps.Lower.Position.X.Scale, steps.Raise.Text, steps.Raise.Position.X.Scale":
			"- | 0 | + | 0.5",
		"screen.SettingsPanel.Plate.Active, screen.SettingsButton.Selectable": "true | false",
	},
);

given(`
	local changed = signal()
	local gui = { PreferredTransparency = 1, GetPropertyChangedSignal = gives(changed) }
	local widgets, caption = fresh("hud/widgets", { GuiService = gui }), source("")
	local button, close = scoped(function() return widgets.CaptionedButton({ caption = caption, value = gives("Go") }) end)`)(
	"a button follows the player's transparency setting, centres a lone line, and limits how far its text grows",
	{
		"local before = button.BackgroundTransparency gui.PreferredTransparency = 0 changed.emit() return before, button.BackgroundTransparency":
			"0.3 | 0",
		"close() return changed.isHeard()": "false",
		"button.Text, button.Caption.Visible, button.Value.Position.Y.Scale + button.Value.Size.Y.Scale / 2":
			" | false | 0.5",
		"caption('X') return button.Caption.Visible, button.Value.Position.Y.Scale > 0.4": "true | true",
		"button.Value:FindFirstChildOfClass('UITextSizeConstraint').MaxTextSize - button.Value.TextSize": "2",
	},
);

given(`
	local blaster, state = blasterWith({ MagazineSize = 5, ReloadTime = 2, Cooldown = 0.5 }), { rounds = 5, readyAt = 0, loadedAt = 0 }
	local held = source(blaster)
	local status = fresh("firing/status", { held = held, now = gives(10), arsenal = { get = gives(state) } }).getStatus
	local function read() local now = status() return now.rounds, now.reloading, now.readiness end`)(
	"readiness tells of a reload before a cooldown, and stays between 0 and 1",
	{
		"read()": "5 | false | 1",
		"state.readyAt = 10.1 return read()": "5 | false | 0.8",
		"state.readyAt = 13 return read()": "5 | false | 0",
		"state.readyAt, state.loadedAt = 10.1, 11.5 return read()": "0 | true | 0.25",
		"held(nil) return status()": "nil",
	},
);

given(`
	local Client = import("client/api")
	local function problem(...) return select(2, pcall(...)):match("%a+ needs .*") end`)(
	"a wrong argument is an error that says what is needed",
	{
		"problem(Client.setHudVisible, 'no')": "setHudVisible needs true or false",
		"problem(fresh('texts/translate').createTranslate, workspace)": "createTranslate needs a LocalizationTable",
		"problem(fresh('texts/translate').createTranslate, 'Texts')": "createTranslate needs a LocalizationTable",
	},
);
