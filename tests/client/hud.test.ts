import { sharedClient } from "./support";

const given = sharedClient();

given(`
	local frames = signal()
	local fade, close = scoped(function() return fresh("hud/timing", { RunService = { PreRender = frames } }).useFade(2) end)
	local function after(seconds) frames.emit(seconds) return fade.progress(), frames.isHeard() end
	fade.restart()`)("a fade runs once at its own pace, and takes no frames once it is over", {
	"after(1) fade.restart() return after(0.5)": "0.25 | true",
	"after(3)": "1 | false",
	"fade.finish() return fade.progress(), frames.isHeard()": "1 | false",
	"close() return frames.isHeard()": "false",
});

given(`
	local fired, answered = signal(), signal()
	local marks = scoped(fresh("hud/marks", { firedEvent = fired, verdictEvent = answered, held = gives({ character = player.Character }) }).useMarks)
	local function count(body, verdict) answered.emit({ targets = { { target = body, position = v(0, 0, 0), verdict = verdict or "Hit", damage = 5 } } }) end
	local function shoot(body) fired.emit({ rays = { { hit = { body = body, part = body.HumanoidRootPart, position = v(0, 0, 0) } } } }) end
	local function body() return dummy(v(50, 3, 0)) end
	local function shown() return marks[1].ticks.progress() < 1, marks[1].number.progress() < 1 end`)(
	"a verdict shows ticks and a number for a hit alone, and a marker that moves to a fourth body drops its number",
	{
		"count(body()) return shown()": "true | true",
		"count(body(), 'Teammate') return shown()": "false | false",
		"local first = body() count(first) shoot(first) return shown()": "true | true",
		"for _ = 1, 3 do count(body()) end shoot(body()) return shown()": "true | false",
	},
);

const cursor = given(`
	local input, point, device, locked = { InputChanged = signal(), MouseIconEnabled = true }, source(), source("Mouse"), source(false)
	local cursor = fresh("hud/cursor", { UserInputService = input, device = device, isMouseLocked = locked, useProperty = gives(gives(false)),
		GuiService = { GetGuiInset = gives(v2(0, 50)) }, Workspace = { CurrentCamera = { ViewportSize = v2(2000, 1050) } },
		Teams = { GetTeams = gives({ 1, 2 }) }, getScreenFit = gives({ chat = Rect.new(100, 100, 300, 200) }) })
	scoped(function() cursor.replaceCursor(point) end)
	local function at(x, y) point(v2(x, y + 50)) return input.MouseIconEnabled end
	local function over(kind) input.InputChanged.emit({ UserInputType = Enum.UserInputType[kind] }, true) return at(900, 500) end`);
cursor("the cursor shows over the chat, the player list and the hotbar, and not just outside them", {
	"at(200, 150), at(90, 150), at(310, 150), at(200, 90), at(200, 210)": "true | false | false | false | false",
	"at(1600, 170), at(1560, 170), at(1600, 180)": "true | false | false",
	"at(700, 930), at(1300, 930), at(640, 930), at(1360, 930), at(1000, 910)": "true | true | false | false | false",
});
cursor("the cursor is hidden for a locked mouse anywhere, left to other devices, and put back as it was", {
	"locked(true) return at(200, 150)": "false",
	"device('Gamepad') return at(900, 500)": "true",
	"over('MouseWheel'), over('MouseMovement')": "false | true",
	"input.MouseIconEnabled = false at(900, 500) return at(200, 150)": "false",
});

given(`
	local frames, fired, status, shown, aim = signal(), signal(), { readiness = 1 }, source(true), nil
	local device = source("Mouse")
	local readout = scoped(fresh("hud/readout", { RunService = { PreRender = frames }, firedEvent = fired, getStatus = gives(status), hudVisible = shown,
		device = device, held = gives(blasterWith()), aimAlong = function() noted("cast")() return aim end }).useReadout)
	local function blocked(hit, seen) aim = { point = v(0, 0, 20), seen = seen, trace = { origin = v(0, 0, 0), hit = hit } } frames.emit() return readout.blocked() end`)(
	"cover is scenery well short of the aim or before a body, and is looked for only now and then, under a shown HUD",
	{
		"blocked({ distance = 17 })": "true",
		"blocked({ distance = 19 })": "false",
		"blocked({ distance = 19 }, 'Enemy')": "true",
		"blocked({ distance = 5, body = 'Other' }, 'Enemy')": "false",
		"frames.emit() frames.emit() return log": "[cast]",
		"shown(false) frames.emit() return log, readout.point()": "[] | nil",
		"device('Touch') status.readiness = 0.5 fired.emit({ screenPoint = v2(7, 8) }) frames.emit() task.wait(0.65) frames.emit() return readout.point().X":
			"7",
	},
);

given(`
	local parts = {
		ChatWindowConfiguration = { Enabled = true, AbsolutePosition = v2(10, 20), AbsoluteSize = v2(300, 100) },
		ChatInputBarConfiguration = { Enabled = true, AbsolutePosition = v2(15, 120), AbsoluteSize = v2(200, 30) },
	}
	local gui, lens = { ViewportDisplaySize = Enum.DisplaySize.Medium }, { ViewportSize = v2(2000, 1080) }
	local fit = fresh("hud/screen-fit", { GuiService = gui, Workspace = { CurrentCamera = lens }, device = gives("Gamepad"),
		TextChatService = { FindFirstChildOfClass = function(_, name) return parts[name] end } }).getScreenFit
	local function chat() local area = fit().chat return { area.Min.X, area.Min.Y, area.Max.X, area.Max.Y } end`)(
	"the chat's area spans those of its parts that show, and a TV never shrinks the HUD",
	{
		"chat(), fit().scale, fit().margin.X": "[10 20 310 150] | 1 | 0",
		"parts.ChatWindowConfiguration.Enabled = false return chat()": "[15 120 215 150]",
		"parts.ChatInputBarConfiguration.AbsoluteSize = v2(900, 0) return chat()": "[10 20 310 120]",
		"gui.ViewportDisplaySize, lens.ViewportSize = Enum.DisplaySize.Large, v2(640, 480) return fit().scale, fit().margin.X":
			"1 | 32",
	},
);

given(`
	local state = fresh("state")
	local choices = fresh("hud/settings/choices", { preferences = state.preferences, setPreferences = state.setPreferences,
		getView = function() return state.preferences().view end })
	local byName = {}
	for _, choice in scoped(choices.useChoices) do byName[choice.name] = choice end
	local function press(name, key) byName[name].change() return state.preferences()[key] end
	local function step(from, way) state.setPreferences({ sensitivity = from }) choices.stepSensitivity(way) return state.preferences().sensitivity end`)(
	"each setting goes round its values, and sensitivity moves to the next step from any value",
	{
		"state.setPreferences({ view = 'Classic' }) return press('View', 'view'), press('View', 'view'), press('View', 'view')":
			"Shoulder | FirstPerson | Classic",
		"press('TouchScheme', 'touchScheme'), press('TouchScheme', 'touchScheme')": "Button | Point",
		"press('AutoFire', 'autoFire'), press('AutoFire', 'autoFire')": "true | false",
		"press('AimAssist', 'aimAssist'), press('AimAssist', 'aimAssist')": "false | true",
		"step(1.1, 1), step(1.1, -1), step(1, -1), step(4, 1)": "1.25 | 1 | 0.8 | 4",
	},
);

given(`
	local input, allowed, reports = { InputBegan = signal() }, source(true), signal()
	local changed, fired = signal(), signal()
	fresh("debug/overlay", { UserInputService = input, mayDebug = function() return allowed() end, firedEvent = fired,
		ROOT = { GetAttributeChangedSignal = gives(changed) } })
		.offerDebugOverlay({ Debug = { OnClientEvent = reports, FireServer = function(_, open) table.insert(log, open) end } })
	local function allow(value) allowed(value) changed.emit() end
	afterwards(function() allow(false) end)
	local function press(key, modifier, processed)
		input.InputBegan.emit({ KeyCode = Enum.KeyCode[key], IsModifierKeyDown = function(_, asked) return asked.Name == modifier end }, processed)
		return table.clone(log)
	end`)("only a plain P opens the debug overlay, and taking away the right to it closes it", {
	"for _, modifier in { 'Shift', 'Ctrl', 'Alt', 'Meta' } do press('P', modifier) end press('P', nil, true) return press('O')":
		"[]",
	"press('P') allow(true) return table.clone(log)": "[true]",
	"press('P') allow(false) return press('P'), fired.isHeard(), reports.isHeard(), workspace:FindFirstChild('LaserDebug'), player.PlayerGui:FindFirstChild('LaserBlasterDebugToggle')":
		"[true false] | false | false | nil | nil",
});
