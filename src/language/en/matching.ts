import type { MatchingWords } from '../matching.js';

export const matching: MatchingWords = {
  openers: 'excuse me,would you mind,do you mind,may i,can u,first,i would love to,we need to,we want to',
  courtesies: 'please,thanks,thank you,thanks a lot,thank you very much,thank you so much',
  closers: 'for me,for us,now,right now,right away,too,as well,if possible,if you can,okay,ok,will you,would you,um,uh',
  connectors: 'and,then,and then,also,and also,after that,and after that,afterwards,finally,and finally,and next',
  small: 'a an the my our your me us some please just um uh er erm s is are of for to this that',
  links: 'a an the my for to from with of in on at by about as into called named',
  negators: 'no not t dont doesnt didnt cant cannot wont shouldnt never without neither nor except',
  prohibitions: "don't,dont,do not,never,i don't want,i do not want,no need to,not",
  doubts:
    "not sure,not so sure,not too sure,not really sure,not quite sure,not certain,don't know,do not know,don't really know,don't remember,no idea,maybe,perhaps",
  extents: 'all every everything everyone only',
  opposites: `on off,in out,up down,open close,open shut,show hide,start stop,start end,begin end,next previous,next last,
first last,left right,more less,add remove,add delete,save delete,buy sell,accept reject,accept decline,approve reject,
allow deny,allow block,yes no,back forward,before after,top bottom,high low,higher lower,raise lower,max min,am pm,
maximum minimum,maximize minimize,maximise minimise,play pause,north south,east west,hire fire,male female,old new,
oldest newest,undo redo,over under,above below,louder quieter,faster slower,positive negative,true false,confirm cancel`,
  polarPrefixes: 'un dis de in im en ex non anti up down over under a as des at hyper hypo pre post re ab ad mis',
  numbers: `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen
eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety hundred thousand million billion lakh crore first
second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth
seventeenth eighteenth nineteenth twentieth thirtieth fortieth fiftieth sixtieth seventieth eightieth ninetieth hundredth`,
  numberLinks: 'and point',
  titles: 'mr mrs ms miss mx dr prof rev st sir',
  spellings: `mr mister,mrs missus misses,ms miz,dr doctor,prof professor,rev reverend,st saint street,mt mount,jr junior,
sr senior,and &,percent %,plus +,at @,ok okay,vs versus,gray grey,color colour`,
  countries: `US usa,US the us,US the states,US the united states,GB the uk,US america,US united states of america,GB uk,GB britain,GB great britain,GB england,GB scotland,
GB wales,NL holland,AE uae,KR korea,CZ czech republic,TR turkey,CI ivory coast,MM myanmar,MM burma,HK hong kong`,
  languages: 'zh mandarin,fa farsi,bn bengali,fil filipino,fil tagalog,yue cantonese',
  colors:
    'cyan,magenta,indigo,lime,olive,cream,ivory,khaki,tan,burgundy,crimson,coral,lavender,lilac,charcoal,navy blue',
  shades: 'light,dark,pale,bright',
};
