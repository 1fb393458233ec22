-- A pandoc filter that reads the bibliography, as ADS, Zotero and Google Scholar export it, and
-- checks the citations against it.
local sources = require('sources')
local path = os.getenv('BIBLIOGRAPHY')

-- The commands of ADS that pandoc lacks: the journals that a physicist may cite, and some signs.
local COMMANDS = {
  pra = 'Phys. Rev. A', prb = 'Phys. Rev. B', prc = 'Phys. Rev. C', prd = 'Phys. Rev. D',
  pre = 'Phys. Rev. E', prl = 'Phys. Rev. Lett.', physrep = 'Phys. Rep.', physscr = 'Phys. Scr.',
  jcp = 'J. Chem. Phys.', nat = 'Nature', aap = 'Astron. Astrophys.', aj = 'Astron. J.',
  apj = 'Astrophys. J.', apjl = 'Astrophys. J. Lett.', apjs = 'Astrophys. J. Suppl.',
  mnras = 'Mon. Not. R. Astron. Soc.', araa = 'Annu. Rev. Astron. Astrophys.',
  textendash = '–', textemdash = '—', textquotedblleft = '“', textquotedblright = '”', deg = '°',
  textquoteleft = '‘', textquoteright = '’', texttimes = '×', textpm = '±', textmu = 'µ',
}

-- Pandoc would drop a field that has a bare %, and turn σ into Σ at the start of a word. In an
-- address, a % is followed by two digits.
local function protected(entry)
  return (entry:gsub('\\(%a+)', COMMANDS):gsub('([^\\%s] *)%%(%x?%x?)', function(before, digits)
    return #digits < 2 and before .. '\\%' .. digits
  end):gsub('[\xCE\xCF][\x80-\xBF]', '{%0}'))
end

local entries = {}

local function read_bibliography()
  local file = assert(io.open(path))
  local text = file:read('a'):gsub('@%a+%s*%b{}', function(entry)
    local key = entry:match('{%s*([^,%s=]+)%s*,') or ''
    if key ~= '' and entries[key] then sources.warn(key, 'is there twice; one is lost.', path) end
    entries[key] = protected(entry)
    return entries[key]
  end)
  file:close()
  local ok, document = pcall(pandoc.read, text, 'biblatex')
  if not ok then error(path .. ' cannot be read: ' .. tostring(document), 0) end
  local function as_typed(raw) return pandoc.Str(raw.text) end
  return document:walk { RawInline = as_typed }.meta.references or {}
end

local function warn_of_lost_tex(key)
  local function warn(raw)
    sources.warn(raw.text, 'in ' .. key .. ' is TeX that pandoc cannot read; write it out.', path)
  end
  for name, value in (entries[key] or ''):gmatch('(%a+)%s*=%s*"?(%b{})') do
    if (' author editor title booktitle journal publisher '):find(' ' .. name:lower() .. ' ') then
      local ok, field = pcall(pandoc.read, value, 'latex+raw_tex')
      if ok then field:walk { RawInline = warn, RawBlock = warn } else warn { text = value } end
    end
  end
end

-- An @word that is not in the bibliography stays text, as a handle or a gnuplot macro should.
local function keep_as_text(cite, id)
  local problem = 'is not in ' .. path .. ', so it stays text.'
  for key in pairs(entries) do
    if key:find(id, 1, true) == 1 and sources.find('@' .. key) then
      problem = 'is where Markdown ends that key; write @{' .. key .. '}.'
    end
  end
  sources.warn('@' .. id, problem, sources.find('@' .. id) or sources.find(id))
  return cite.content
end

local function with_references(document)
  local known = { ['*'] = true }
  document.meta.references = pandoc.List(read_bibliography()) .. (document.meta.references or {})
  for _, reference in ipairs(pandoc.utils.references(document)) do
    known[reference.id] = true
    warn_of_lost_tex(reference.id)
  end
  return document:walk { Cite = function(cite)
    for _, citation in ipairs(cite.citations) do
      if not known[citation.id] then return keep_as_text(cite, citation.id) end
    end
  end }
end

return { { Pandoc = with_references } }
