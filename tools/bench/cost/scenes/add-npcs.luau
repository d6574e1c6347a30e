local count, walking = ...
for index = 1, count do
	local npc = workspace.Original:Clone()
	npc.Name, npc.Parent = "NPC", workspace
	npc:PivotTo(CFrame.new(0, 3, index * 8 - 400))
	if walking then
		npc.Humanoid:Move(Vector3.xAxis)
	end
end
