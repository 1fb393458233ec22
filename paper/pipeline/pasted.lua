-- A pandoc filter for the TeX and the angle brackets that physicists paste into Markdown. Left to
-- itself, pandoc would drop TeX from the page, and take <h> for a tag of HTML.
local sources = require('sources')
local is_html = FORMAT:match('html')

-- These commands only steer TeX's layout, so the page loses nothing without them.
local WORDLESS = ' newpage clearpage pagebreak nopagebreak linebreak noindent centering vspace '
  .. 'hspace vfill hfill smallskip medskip bigskip label newcommand renewcommand appendix '

local function is_among(words, word) return word and words:find(' ' .. word .. ' ') end

local function is_wordless(tex) return is_among(WORDLESS, tex:match('^\\(%a+)')) end

local function has_all_words(document, tex)
  local text = pandoc.write(document, 'native')
  local without_names = tex:gsub('\\begin%b{}', ''):gsub('\\end%b{}', ''):gsub('\\%a+', ' ')
  for word in without_names:gmatch('%a%a+') do
    if not text:find(word, 1, true) then return false end
  end
  return true
end

-- The TeX as pandoc's own blocks, or nil if it does not know all of it.
local function translated(tex)
  local is_known, document = pcall(pandoc.read, tex, 'latex+raw_tex')
  if not is_known then return end
  local function note(raw) is_known = is_known and is_wordless(raw.text) end
  document = document:walk { Cite = function(cite)
    return pandoc.Cite({ pandoc.Str('[@' .. cite.citations[1].id .. ']') }, cite.citations)
  end }
  document:walk { RawInline = note, RawBlock = note }
  return is_known and #document.blocks > 0 and has_all_words(document, tex) and document.blocks
end

local function warn_of_references(tex)
  for reference, label in tex:gmatch('(\\%a*ref{(.-)})') do
    if not (sources.find('\\label{' .. label .. '}') or sources.find('{#' .. label)) then
      sources.warn(reference, 'refers to no \\label and no {#id}, so it has no number.')
    end
  end
end

-- The PDF keeps the TeX as it is, unless it cites: pandoc makes the list of references for both.
local function from_tex(raw)
  if raw.format ~= 'tex' or is_wordless(raw.text) then return end
  warn_of_references(raw.text:gsub('\\href', ''))
  if not is_html and not raw.text:match('\\cite') then return end
  local blocks = translated(raw.text)
  if not blocks then
    if not is_html then return sources.warn(raw.text, 'cannot be read; cite as [@key].') end
    sources.warn(raw.text, 'is TeX that the page can only show as typed; write it in Markdown: '
      .. 'maths as $x$, and a reference as [words](#id).')
    return (raw.t == 'RawBlock' and pandoc.CodeBlock or pandoc.Code)(raw.text)
  end
  if raw.t == 'RawBlock' then return blocks end
  local inlines = pandoc.utils.blocks_to_inlines(blocks)
  if raw.text:match(' $') then inlines:insert(pandoc.Space()) end
  return inlines
end

-- A tag that no text closes is none.
local function from_html(raw)
  local name = raw.format == 'html' and raw.text:match('^<(%a%w*)[^<>]*>$')
  if not name or is_among(' br hr img ', name) or sources.find('</' .. name .. '>') then return end
  return raw.t == 'RawBlock' and pandoc.Plain(raw.text) or pandoc.Str(raw.text)
end

local function from_raw(raw) return from_tex(raw) or from_html(raw) end

-- What TeX's own ways of writing become in Markdown, which is why the user must rewrite them.
local HABITS = {
  ['\\[,;]'] = 'is a comma or a semicolon in Markdown; type a space.',
  ['\\[\'"^~][{%a]'] = 'is no accent in Markdown; type the letter itself.',
  ['\\%(.-\\%)'] = 'is no maths in Markdown; put it between dollar signs.',
  ['%w+%.?~%S+'] = 'has a tilde, which Markdown prints; type a space.',
  ['[%a%p]%s+(%%[^\n]*)'] = 'is no comment in Markdown, and is printed; put it in <!-- -->.',
  ['<quotes>.-\'\''] = 'has the quotes of TeX; type " at both ends.',
}

-- Code, maths, comments, TeX's commands and Markdown's x~c~ may have all of those.
local NO_PROSE = { '```.-```', '<!%-%-.-%-%->', '`.-`', '%$%$.-%$%$', '%$.-%$',
                   '\\begin{.-\\end%b{}', '\\%a+%b{}', '\\\\', '~[^%s~]+~', '://%S+', '{{.-}}' }

local function warn_of_habits()
  for _, file in ipairs(sources.files) do
    local prose = file.path:match('%.md$') and file.text or ''
    prose = prose:gsub('%f[`]``([^`]-\'\')', '<quotes>%1')
    for _, pattern in ipairs(NO_PROSE) do prose = prose:gsub(pattern, '…') end
    for pattern, problem in pairs(HABITS) do
      for piece in prose:gmatch(pattern) do
        sources.warn(piece:gsub('<quotes>', '``'), problem, file.path)
      end
    end
  end
end

return { { RawInline = from_raw, RawBlock = from_raw, Pandoc = warn_of_habits } }
