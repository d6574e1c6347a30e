import { sharedClient } from "./support";

const given = sharedClient();

const roles = given(`
	local scheme, held, onStick = source("Button"), source(blasterWith()), source(false)
	local roles = fresh("input/finger-roles", { touchScheme = scheme, held = held, isOnDynamicThumbstick = function() return onStick() end, aimWith = gives(nil) })
	local button = { Visible = true, AbsolutePosition = v2(100, 200), AbsoluteSize = v2(50, 20) }
	roles.fireButton(button)
	local function at(x, y, ...) return roles.roleOnLanding({ Position = v(x, y, 0) }, { ... }) end`);
roles("the fire button takes a finger only within its edges, while it shows and a blaster is held", {
	"at(100, 200), at(150, 220)": "Trigger | Trigger",
	"at(99, 210), at(151, 210), at(120, 199), at(120, 221)": "Looking | Looking | Looking | Looking",
	"button.Visible = false return at(120, 210)": "Looking",
	"held(nil) return at(120, 210)": "Looking",
});
roles("a finger's role depends on those that are already down", {
	"scheme('Point') return at(0, 0), at(0, 0, 'Undecided'), at(0, 0, 'Looking'), at(0, 0, 'Holding'), at(0, 0, 'Aiming')":
		"Undecided | Looking | Extra | Extra | Undecided",
	"onStick(true) return at(120, 210), at(120, 210, 'Stick')": "Stick | Trigger",
	"for _, role in { 'Aiming', 'Trigger', 'Extra', 'Turning', 'Stick', 'Holding' } do noted(role)(roles.isOwn(role)) end return log":
		"[Aiming:true Trigger:true Extra:true Turning:true Stick:false Holding:false]",
});

given(`
	local owner = new("Folder")
	local gui = new("ScreenGui", new("Folder", owner), { Name = "TouchGui" })
	local frame = new("Frame", new("Frame", gui), { Name = "DynamicThumbstickFrame" })
	local stick = fresh("input/thumbstick", { Players = { LocalPlayer = { FindFirstChildOfClass = gives(gui.Parent) } } })
	local function isOn() return stick.isOnDynamicThumbstick(frame.AbsolutePosition) end`)(
	"a thumbstick that is switched off takes no finger",
	{ "isOn()": "true", "gui.Enabled = false return isOn()": "false", "frame.Visible = false return isOn()": "false" },
);

const touch = given(`
	local input = { TouchStarted = signal(), TouchMoved = signal(), TouchEnded = signal() }
	local scheme, still, turned = source("Point"), false, Vector2.zero
	local touch = fresh("input/touch", { UserInputService = input, ContextActionService = { BindActionAtPriority = gives(nil) }, touchScheme = scheme,
		roleOnLanding = function(finger) return finger.role end, isAtEnemy = gives(true), pullTrigger = noted("fire"),
		holdCameraStill = function(_, wanted) still = wanted end, turnByFinger = function(pixels) turned += pixels end })
	touch.listenToTouch()
	local function land(role, processed) local finger = { role = role, Position = v(0, 0, 0) } input.TouchStarted.emit(finger, processed) return finger end
	local function move(finger, x) finger.Position = v(x, 0, 0) input.TouchMoved.emit(finger) return finger end
	local lift = input.TouchEnded.emit`);
touch("a tap fires nothing if it was cancelled, forgotten, taken by the interface, or ended far away", {
	"lift(land('Undecided')) return log": "[fire]",
	"local f = land('Undecided') f.UserInputState = Enum.UserInputState.Cancel lift(f) return log": "[]",
	"local f = land('Undecided') touch.forgetFingers() lift(f) return log": "[]",
	"lift(land('Undecided', true)) return log": "[]",
	"local f = land('Undecided') f.Position = v(30, 0, 0) lift(f) return log": "[]",
	"lift(move(land('Stick'), 5)) lift(move(land('Stick'), 8)) return log": "[fire]",
	"scheme('Button') lift(land('Stick')) return log": "[]",
});
touch("the camera is held still until the last aiming finger is gone, and a swipe loses none of its length", {
	"local first = land('Aiming') land('Trigger') lift(first) return still": "true",
	"land('Looking') lift(land('Aiming')) return still": "false",
	"land('Aiming') touch.forgetFingers() return still": "false",
	"lift(move(move(move(land('Extra'), 10), 20), 25)) return turned.X, log": "25 | []",
});

const buttons = given(`
	local input, gui = { InputBegan = signal(), InputChanged = signal(), InputEnded = signal(), GetFocusedTextBox = gives(nil) }, { MenuIsOpen = false }
	local open, held, shown, menus, locked = source(false), source({}), source(true), source(0), source(true)
	local triggers = fresh("input/gamepad-triggers", { UserInputService = input, GuiService = gui })
	fresh("input/buttons", { UserInputService = input, listenToTrigger = triggers.listenToTrigger, settingsOpen = open, held = held, hudVisible = shown, openMenus = menus,
		isMouseLocked = locked, pullTrigger = noted("fire"), reload = noted("reload"), setZooming = noted("zoom") }).listenToButtons()
	local function press(name, processed) input.InputBegan.emit({ KeyCode = Enum.KeyCode[name], UserInputType = Enum.UserInputType.Gamepad1 }, processed) return log end
	local function release(name) input.InputEnded.emit({ KeyCode = Enum.KeyCode[name], UserInputType = Enum.UserInputType.Gamepad1 }) return log end`);
buttons("a button does nothing while a menu, a selection or a text box has it", {
	"press('ButtonR2', true), press('R', true)": "[fire] | [fire]",
	"gui.MenuIsOpen = true return press('ButtonR2')": "[]",
	"gui.SelectedObject = {} return press('ButtonR2')": "[]",
	"input.GetFocusedTextBox = gives({}) return press('ButtonR2')": "[]",
	"press('ButtonL2') release('ButtonA') release('ButtonL2') return release('ButtonL2')": "[zoom:true zoom:false]",
});
buttons("Y toggles Settings only where it can show, and B closes it even when processed", {
	"press('ButtonY') local first = open() press('ButtonY') return first, open()": "true | false",
	"held(nil) press('ButtonY') return open()": "false",
	"shown(false) press('ButtonY') return open()": "false",
	"menus(1) press('ButtonY') return open()": "false",
	"open(true) press('ButtonB', true) return open()": "false",
});

const wiring = given(`
	local input = { WindowFocusReleased = signal(), TextBoxFocused = signal(), LastInputTypeChanged = signal() }
	local gui, device = { MenuOpened = signal() }, source("None")
	local function start(preferred)
		input.PreferredInput = Enum.PreferredInput[preferred]
		fresh("input", { UserInputService = input, GuiService = gui, device = device, deviceEvent = { emit = gives(nil) },
			listenToButtons = gives(nil), listenToTouch = gives(nil), releaseAllTriggers = noted("triggers"), forgetFingers = noted("fingers"),
			forgetAutoFire = noted("auto"), setZooming = noted("zoom") }).listenToInput()
		return device()
	end
	local function use(name) input.LastInputTypeChanged.emit(Enum.UserInputType[name]) return device() end
	local function after(event) start("Touch") event.emit() table.sort(log) return log end`);
wiring("the device is first what is connected, then what is used, and never a sensor", {
	"start('Touch'), start('KeyboardAndMouse'), start('Gamepad')": "Touch | Mouse | Gamepad",
	"start('Touch'), use('Gyro'), use('Keyboard'), use('Gamepad2'), use('Focus'), use('MouseWheel')":
		"Touch | Touch | Mouse | Gamepad | Gamepad | Mouse",
});
wiring("losing focus, the menu and a text box each let go of everything", {
	"after(input.WindowFocusReleased)": "[auto fingers triggers zoom:false]",
	"after(input.TextBoxFocused)": "[auto fingers triggers zoom:false]",
	"after(gui.MenuOpened)": "[auto fingers triggers zoom:false]",
});

given(`
	local held, scheme, open, wishes, status = source(blasterWith()), source("Button"), source(false), { autoFire = true }, { readiness = 1 }
	local auto = fresh("input/auto-fire", { held = held, touchScheme = scheme, settingsOpen = open, preferences = gives(wishes), device = gives("Touch"),
		isOnEnemy = function(_, pointer) return not pointer.assisted end, getStatus = gives(status), pullTrigger = function() noted("pull")() end,
		releaseTrigger = function() noted("release")() end })
	local function step() auto.stepAutoFire() return log end
	step()`)("auto fire pulls once for each blaster or single shot, and lets go once when it is not wanted", {
	"step()": "[pull]",
	"held(blasterWith()) return step()": "[pull pull]",
	"held().stats.Automatic = false step() status.readiness = 0.5 return step()": "[pull pull]",
	"open(true) step() return step()": "[pull release]",
	"scheme('Point') return step()": "[pull release]",
	"wishes.autoFire = false return step()": "[pull release]",
});

given(`
	local input, menus, open, held = { MouseBehavior = Enum.MouseBehavior.LockCenter }, source(0), source(false), source({})
	local screen = new("Folder")
	local lock = fresh("input/mouse-lock", { UserInputService = input, openMenus = menus, settingsOpen = open, held = held,
		Players = { LocalPlayer = { FindFirstChildOfClass = gives(screen) } } })
	local function modal() lock.stepMouseLock() return screen:FindFirstChildWhichIsA("TextButton", true) end`)(
	"each menu frees the mouse until it closes, by one unseen Modal button that outlasts a life",
	{
		"local close = lock.freeMouse() lock.freeMouse() close() close() return menus(), lock.isMouseLocked()": "1 | false",
		"lock.freeMouse() local b = modal() return b == modal(), b.Modal, b.Selectable, b.Text, b.BackgroundTransparency, b.Size.X.Offset, b.Parent.ResetOnSpawn":
			"true | true | false |  | 1 | 1 | false",
		"local close = lock.freeMouse() modal() close() return modal(), lock.isMouseLocked()": "nil | true",
		"open(true) held(nil) return modal()": "nil",
		"lock.freedByKey(true) return modal()": "nil",
	},
);

const aim = given(`
	set(camera, "CFrame", CFrame.new(100, 50, 10))
	local me = dummy(v(100, 50, 0), "Me")
	local blaster = { character = me, tool = new("Tool"), stats = { Range = 500 } }
	local bodies, reached = {}, nil
	local aim = fresh("aiming/aim", { knownBodies = gives(bodies), traceShot = function(_, _, point)
		local hit = import("shared/laser").castLaser(v(100, 50, 0), (point - v(100, 50, 0)) * 1.01, { me })
		return { hit = reached or hit }
	end })
	local function enemy(x, z, name) local body = dummy(v(100 + x, 50, z), name) table.insert(bodies, body) return body end
	local centre = import("client/aiming/pointer").centrePointer()
	local function seen() return aim.aimWith(blaster, centre).seen end`);
aim("the camera's ray passes what is behind the shooter, but not a body right beside them", {
	"solid(v(100, 50, 1), v(4, 4, 0.2)) enemy(0, -20, 'Far') return seen()": "Far",
	"enemy(0, 5, 'Behind') enemy(0, -20, 'Far') return seen()": "Far",
	"enemy(0, 0.5, 'Beside') centre.assisted = false return seen()": "Beside",
});
aim("aim assist leaves an aim that is on an enemy, and passes over the dead and the unreachable", {
	"enemy(0.8, -20, 'Near') enemy(0.1, -60, 'Far') return aim.aimWith(blaster, centre).point.X": "100",
	"enemy(2, -30, 'Dead').Humanoid.Health = 0 enemy(-4, -30, 'Alive') return seen()": "Alive",
	"enemy(3, -30) reached = {} return seen()": "nil",
	"enemy(0, -30) reached = {} return aim.isOnEnemy(blaster, centre)": "false",
	"aim.isEnemy(me, me), aim.isEnemy(me, nil), aim.isEnemy(me, enemy(0, -9))": "false | false | true",
});
