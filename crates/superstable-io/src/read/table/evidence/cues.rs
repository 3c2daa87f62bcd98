//! The words that headings use, as data. A cue only ever suggests: the cells decide.

use std::sync::LazyLock;

use foldhash::HashMap;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::read::nouns::singular;

/// A concept that a word can stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::read) enum Cue {
    Name,
    /// A first name or a surname, in one word.
    NamePart,
    /// What makes "name" a part of one.
    WhichName,
    Email,
    Id,
    /// Any word for an agent that is not a noun for its side.
    Agent,
    /// One choice, when it comes with a number.
    Choice,
    /// Several choices in order.
    Ranking,
    /// Several choices in no order.
    Tick,
    /// Low numbers are good.
    Rank,
    /// High numbers are good.
    Score,
    /// Numbers, good in either direction.
    Value,
    Best,
    Great,
    Good,
    Okay,
    Worst,
    /// A choice after the others.
    Backup,
    Avoid,
    Yes,
    Not,
    Very,
    /// What an agent had before, or has already.
    Past,
    Assigned,
    Remark,
    Time,
    Summary,
    Seats,
    /// Seats, or some other quantity.
    Limit,
    Count,
    Minimum,
    /// Seats that are gone.
    Taken,
    /// A quantity that is not people.
    Measure,
    Room,
    Supervisor,
    Load,
    /// Something that many agents share, or someone other than the agent.
    Affiliation,
    Couple,
    /// Carries no meaning of its own.
    Filler,
}

/// Each concept in English, and then in other languages. Accents do not matter. A `*` stands for the
/// rest of a compound word, or of a text that is written without spaces.
#[rustfmt::skip]
const CUES: &[(Cue, &str, &str)] = &[
    (Cue::Name, "name", "fullname nom nombre nome naam navn namn nazwa jméno název név имя фио название isim \
        adı όνομα ονοματεπώνυμο nume nama *氏名* *名前* *姓名* *名称* *이름* *성명* الاسم اسم שם"),
    (Cue::NamePart, "surname", "firstname lastname forename vorname nachname familienname prénom apellido apellidos \
        cognome sobrenome apelido voornaam achternaam fornavn efternavn etternavn förnamn efternamn \
        imię nazwisko příjmení vezetéknév keresztnév фамилия soyad soyadı επώνυμο prenume 姓 名"),
    (Cue::WhichName, "first last given family", "famille"),
    (Cue::Email, "email mail username", "courriel messagerie correo mailadres* epost почта почты *メール* \
        *邮箱* *이메일*"),
    (Cue::Id, "id code key", "nr matrikel* *nummer kennung matricule identifiant numéro código codice matrícula numer \
        номер *番号* *学号* *学籍* *编号* *학번*"),
    (Cue::Agent, "agent rater partner title left right who", "wer tn titel titre título titolo schüler* teilnehmer* \
        studierende* élève étudiant étudiante alumno alumna estudiante aluno estudante studente alunno leerling \
        deelnemer elev uczeń ученик студент projekt projet proyecto projeto progetto kurs atelier taller thema"),
    (Cue::Choice, "choice pref preference option pick wish rank priority tier",
        "*wahl *wunsch wünsche präferenz priorität prio choix voeu vœu voeux vœux souhait opción elección preferencia \
        prioridad opção escolha scelta preferenza *keuze voorkeur* *valg val förstahandsval andrahandsval tredjehandsval ønske önskemål prioritet \
        wybór volba választás выбор приоритет вибір tercih* επιλογή opțiune pilihan *希望* *志望* *志愿* *志願* \
        *지망* *순위* الرغبة رغبة בחירה"),
    (Cue::Ranking, "ranking ranked rank pref preference choice list order wishlist",
        "rangfolge reihenfolge rangliste präferenzen wünsche ordne ordnen sortiere* classement classez ordre ordena \
        ordene orden preferencias classifica ordina preferenze rangschik volgorde voorkeuren rangordna ranger \
        kolejność *順位* *排序*"),
    (Cue::Tick, "tick ticked check checkbox apply", "ankreuzen kreuze cochez marca marque vink aankruisen"),
    (Cue::Rank, "rank ranking ranked position order lottery", "rang rangfolge reihenfolge classement classez ordena \
        ordina rangschik volgorde losnummer *順位* *排名*"),
    (Cue::Score, "score rating rate point utility grade gpa mark", "punkte punktzahl puntos puntuación punteggio \
        pontos punten poäng"),
    (Cue::Value, "weight value bid", "gewicht wert bewertung poids valeur peso valor waarde"),
    (Cue::Best, "favourite favorite best top love excellent ideal highest most",
        "liebling* liebsten beste favorit favori préféré favorito favorita preferito favoriet liefst"),
    (Cue::Great, "great preferred eager", "bevorzugt"),
    (Cue::Good, "good like keen interested happy agree willing want high higher better",
        "gern gerne gut bien bon bueno bene graag goed"),
    (Cue::Okay, "okay ok fine acceptable maybe neutral need pinch somewhat possibly",
        "notfalls vielleicht egal peut quizás forse talvez misschien"),
    (Cue::Worst, "least worst bottom lowest low bad poor hate disagree uninterested", "ungern schlecht wenigsten moins \
        menos peor pire meno minst"),
    (Cue::Backup, "backup alternative alternate reserve fallback otherwise additional other",
        "ersatz* ausweich* alternativ* secours reserva riserva"),
    (Cue::Avoid, "avoid unacceptable veto vetoed exclude excluded exclusion conflict dislike never unavailable \
        blacklist refuse unwanted", "ausschluss* keinesfalls éviter exclu refus evitar evitare vermijden nooit nunca jamais"),
    (Cue::Yes, "yes y x true ticked checked selected available ✓ ✔ ☑ +", "ja oui sí sim tak да wahr vrai はい 是"),
    (Cue::Not, "not no false cannot don won t unchecked", "nicht nein kein keine pas non não niet nee inte nej ikke nie \
        нет не falsch faux いいえ 否"),
    (Cue::Very, "very strongly extremely really definitely", "sehr très muy molto muito zeer heel"),
    (Cue::Past, "previous previously prior past former current currently already \
        attended completed did took ago", "bisher* vorjahr* letzte* vorherige* précédent* dernier dernière actuel \
        anterior pasado precedente scorso vorig vorige huidig* förra *昨年* *去年*"),
    (Cue::Assigned, "assigned assignment allocated allocation result", "zuteilung zugeteilt attribution asignación"),
    (Cue::Remark, "why reason comment note remark explain motivation description feedback",
        "warum begründung kommentar* bemerkung* anmerkung* beschreibung pourquoi commentaire remarque motivo comentario \
        observaciones perché commento waarom opmerking* toelichting uwagi комментарий *理由* *備考* *备注*"),
    (Cue::Time, "timestamp date time submitted duration", "zeitstempel datum uhrzeit horodateur horodatage heure fecha \
        hora temporal tijdstempel tidsstämpel *タイムスタンプ*"),
    (Cue::Summary, "total sum average mean", "summe gesamt insgesamt durchschnitt somme moyenne promedio totale totaal итого 合計 合计"),
    (Cue::Seats, "capacity cap seat quota vacancy", "kapazität *plätze capacité capacidad plazas cupo cupos aforo \
        capacità posti capacidade vagas capaciteit *plaatsen plekken kapacitet platser pladser plasser \
        miejsca miejsc pojemność kapacita férőhely мест места вместимость kontenjan kapasite θέσεις locuri kuota \
        *定員* *名额* *容量* *정원*"),
    (Cue::Limit, "max maximum upper place spot slot size space position limit opening",
        "maxi maximal* höchst* obergrenze máximo massimo maximaal maks* макс* *上限*"),
    (Cue::Count, "many number", "effectif anzahl *zahl nombre nb número numero aantal antal liczba количество *人数*"),
    (Cue::Minimum, "min minimum lower", "mini minimal* mind mindest* untergrenze mínimo minimo minimaal мин минимум *最少* *最小* \
        *下限*"),
    (Cue::Taken, "taken filled used enrolled registered booked occupied", "belegt* vergeben occupées ocupadas bezet"),
    (Cue::Measure, "grade gpa score age year mark level credit ects minute hour duration price cost fee budget \
        semester term week day period phone zip postcode floor progress difficulty",
        "alter jahr jahrgang* *stufe dauer preis kosten âge année niveau durée prix edad año precio età anno leeftijd jaar"),
    (Cue::Room, "room building location", "raum* zimmer salle aula sala lokaal sal *教室*"),
    (Cue::Supervisor, "supervisor lecturer advisor adviser professor tutor teacher staff faculty instructor",
        "betreuer* dozent* lehrer* lehrkraft encadrant* enseignant* tuteur directeur profesor docente relatore \
        orientador begeleider docent handledare vejleder veileder promotor руководитель *教員* *导师*"),
    (Cue::Load, "load workload", "deputat"),
    (Cue::Affiliation, "class form homeroom house section cohort group department gender parent guardian contact \
        emergency friend school", "responsable padre madre genitore ouder erziehungs* klasse gruppe eltern* classe groupe clase curso grupo turma klas groep klass \
        klasa třída класс sınıf *クラス* *班级*"),
    (Cue::Couple, "couple", ""),
    (Cue::Filler, "of the a an per for to is are this your you how no required needed run people", "de d der die an van di"),
];

/// The ordinals from the first on, beyond those of English.
const ORDINALS: &[&str] = &[
    "erste* erstw* premier première primer primera primero primeira primeiro prima primo eerste första første \
     pierwszy první первый birinci *第一*",
    "zweit* deuxième seconde segunda segundo seconda secondo tweede andra andet andre drugi druhá второй ikinci \
     *第二*",
    "dritt* troisième tercer tercera tercero terceira terceiro terza terzo derde tredje trzeci třetí третий \
     üçüncü *第三*",
    "viert* quatrième cuarta cuarto quarta quarto vierde fjärde fjerde czwarty четвёртый dördüncü *第四*",
    "fünft* cinquième quinta quinto vijfde femte piąty пятый beşinci *第五*",
    "sechst* sixième sexta sexto sesta sesto zesde sjätte sjette *第六*",
];

/// What some words say.
#[derive(Clone, Copy, Default)]
pub(super) struct Senses {
    english: u64,
    any_language: u64,
    pub ordinal: Option<u32>,
}

impl Senses {
    /// Of one lower-case word.
    pub fn of(word: &str) -> Self {
        let (lexicon, word) = (&*LEXICON, plain(word));
        let known = [lexicon.whole.get(&word), lexicon.whole.get(&singular(&word))];
        known.into_iter().flatten().copied().reduce(Self::and).unwrap_or_else(|| lexicon.in_compound(&word))
    }

    pub fn and(self, other: Self) -> Self {
        let (english, any_language) = (self.english | other.english, self.any_language | other.any_language);
        Self { english, any_language, ordinal: self.ordinal.or(other.ordinal) }
    }

    pub fn has(self, cue: Cue) -> bool {
        self.any_language >> cue as u8 & 1 == 1
    }

    pub fn has_in_english(self, cue: Cue) -> bool {
        self.english >> cue as u8 & 1 == 1
    }

    pub fn is_empty(self) -> bool {
        self.any_language == 0
    }
}

#[derive(Default)]
struct Lexicon {
    whole: HashMap<String, Senses>,
    /// The parts of compounds, by the letters that they start with.
    parts: HashMap<[u8; PART_KEY], Vec<Fragment>>,
}

/// No part of a compound has fewer bytes than this.
const PART_KEY: usize = 4;

struct Fragment {
    text: String,
    may_follow: bool,
    may_precede: bool,
    senses: Senses,
}

impl Lexicon {
    fn add(&mut self, words: &str, senses: Senses) {
        for word in words.split_whitespace().map(plain) {
            let text = word.trim_matches('*').to_owned();
            let known = self.whole.entry(text.clone()).or_default();
            *known = known.and(senses);
            if let Some(&start) = text.as_bytes().first_chunk().filter(|_| word.contains('*')) {
                let (may_follow, may_precede) = (word.starts_with('*'), word.ends_with('*'));
                self.parts.entry(start).or_default().push(Fragment { text, may_follow, may_precede, senses });
            }
        }
    }

    fn in_compound(&self, word: &str) -> Senses {
        let mut senses = Senses::default();
        for at in 0..word.len() {
            let rest = &word.as_bytes()[at..];
            for part in rest.first_chunk().and_then(|start| self.parts.get(start)).into_iter().flatten() {
                let is_placed = (at == 0 || part.may_follow) && (rest.len() == part.text.len() || part.may_precede);
                if is_placed && rest.starts_with(part.text.as_bytes()) {
                    senses = senses.and(part.senses);
                }
            }
        }
        senses
    }
}

static LEXICON: LazyLock<Lexicon> = LazyLock::new(|| {
    let mut lexicon = Lexicon::default();
    for &(cue, english, others) in CUES {
        let bit = 1 << cue as u8;
        lexicon.add(english, Senses { english: bit, any_language: bit, ordinal: None });
        lexicon.add(others, Senses { any_language: bit, ..Senses::default() });
    }
    for (words, ordinal) in ORDINALS.iter().zip(1..) {
        lexicon.add(words, Senses { ordinal: Some(ordinal), ..Senses::default() });
    }
    lexicon
});

fn plain(word: &str) -> String {
    if word.is_ascii() { word.to_owned() } else { word.nfkd().filter(|&c| !is_combining_mark(c)).collect() }
}
