-- A pandoc filter that teaches pdflatex the characters of the text, and gives it the preamble.

-- BibTeX's \'\i comes as a dotless i and an accent.
local ACCENTED_I = { ['\u{300}'] = 'ì', ['\u{301}'] = 'í', ['\u{302}'] = 'î', ['\u{303}'] = 'ĩ',
                     ['\u{304}'] = 'ī', ['\u{308}'] = 'ï' }

local function with_whole_letters(word)
  return pandoc.Str((word.text:gsub('ı(\xCC.)', ACCENTED_I)))
end

-- Pandoc knows the TeX for most signs, since it can read MathML. An accent is no sign.
local function as_maths(character)
  local maths = pandoc.read('<math><mi>' .. character .. '</mi></math>', 'html')
  local tex = pandoc.utils.stringify(maths)
  return not character:match('^[\xCC\xCD]') and tex:match('^[\1-\127]+$')
end

local DECLARE = [[\ifcsname u8:\detokenize{%s}\endcsname\else
  \DeclareUnicodeCharacter{%04X}{\ensuremath{%s}}\fi]]

local function with_preamble(document)
  if FORMAT:match('html') then return end
  local file = assert(io.open(os.getenv('PREAMBLE')))
  local lines, seen = { file:read('a') }, {}
  file:close()
  for character in pandoc.write(document, 'json'):gmatch('[\xC2-\xF4][\x80-\xBF]+') do
    local tex = not seen[character] and as_maths(character)
    seen[character] = true
    if tex then table.insert(lines, DECLARE:format(character, utf8.codepoint(character), tex)) end
  end
  local own = document.meta['header-includes']
  local preamble = pandoc.MetaBlocks { pandoc.RawBlock('latex', table.concat(lines, '\n')) }
  document.meta['header-includes'] = pandoc.List { preamble }
    .. (pandoc.utils.type(own) == 'List' and own or { own })
  return document
end

return { { Str = with_whole_letters, Pandoc = with_preamble } }
