-- For the pandoc filters: the files that the user has written, so that a warning can name one.
-- typeset.sh lists them in TEXT_FILES.
local sources = { files = {} }

for path in os.getenv('TEXT_FILES'):gmatch('[^\n]+') do
  local file = assert(io.open(path))
  table.insert(sources.files, { path = path, text = file:read('a') })
  file:close()
end

-- The first file that has this text.
function sources.find(text)
  for _, file in ipairs(sources.files) do
    if file.text:find(text, 1, true) then return file.path end
  end
end

local said = {}

-- Warns once of a piece of text, in that file or else in the one that has it.
function sources.warn(piece, problem, path)
  piece = piece:match('%S[^\n]*'):gsub('%s+$', '')
  local message = ('%s: %s %s\n'):format(path or sources.find(piece) or 'paper', piece, problem)
  if not said[message] then io.stderr:write(message) end
  said[message] = true
end

return sources
