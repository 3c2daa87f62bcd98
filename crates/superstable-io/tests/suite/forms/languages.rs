//! The words of a form. The last four languages are there because no table of cues is likely to have them.

pub struct Language {
    /// Its name in English.
    pub called: &'static str,
    pub name: &'static str,
    pub given: &'static str,
    pub family: &'static str,
    /// A person's number.
    pub number: &'static str,
    pub time: &'static str,
    pub email: &'static str,
    pub class: &'static str,
    pub age: &'static str,
    pub comment: &'static str,
    /// The partner that someone had before, which is no wish.
    pub previous: &'static str,
    pub friend: &'static str,
    /// A choice's heading, with # for its number.
    pub numbered: &'static str,
    pub worded: [&'static str; 3],
    pub tiers: [&'static str; 3],
    pub rank: &'static str,
    pub rank_people: &'static str,
    /// Asks for scores, where high is good.
    pub rate: &'static str,
    pub tick: &'static str,
    /// Two sessions, each with choices of its own.
    pub runs: [&'static str; 2],
    /// Words for how keen someone is, keenest first.
    pub scale: [&'static str; 3],
    pub person: &'static str,
    pub partner: &'static str,
    pub seats: &'static str,
    pub room: &'static str,
    pub teacher: &'static str,
    /// What someone might write under `comment`.
    pub remark: &'static str,
}

/// English comes first.
#[rustfmt::skip]
pub const ALL: &[Language] = &[
    Language {
        called: "English", name: "Name", given: "First name", family: "Last name", number: "Student number",
        time: "Timestamp", email: "Email address", class: "Class", age: "Age", comment: "Comments",
        previous: "Last year's workshop", friend: "Friend to be with", numbered: "Choice #",
        worded: ["First choice", "Second choice", "Third choice"], tiers: ["Favourite", "Good", "Okay"],
        rank: "Rank the workshops", rate: "Score the workshops", tick: "Tick all that you would like",
        runs: ["Morning", "Afternoon"], scale: ["Very keen", "Keen", "If need be"], person: "Student",
        partner: "Workshop", seats: "Seats", room: "Room", teacher: "Teacher", remark: "Thanks, no stairs please",
        rank_people: "Rank the students",
    },
    Language {
        called: "German", name: "Name", given: "Vorname", family: "Nachname", number: "Matrikelnummer",
        time: "Zeitstempel", email: "E-Mail-Adresse", class: "Klasse", age: "Alter", comment: "Bemerkungen",
        previous: "Kurs im Vorjahr", friend: "Wunschpartner", numbered: "#. Wahl",
        worded: ["Erstwunsch", "Zweitwunsch", "Drittwunsch"], tiers: ["Sehr gern", "Gern", "Notfalls"],
        rank: "Rangfolge der Kurse", rate: "Punkte für die Kurse", tick: "Alles Passende ankreuzen",
        runs: ["Vormittag", "Nachmittag"], scale: ["Sehr gern", "Gern", "Notfalls"], person: "Schüler",
        partner: "Kurs", seats: "Plätze", room: "Raum", teacher: "Lehrkraft", remark: "Danke, bitte ohne Treppen",
        rank_people: "Rangfolge der Schüler",
    },
    Language {
        called: "French", name: "Nom complet", given: "Prénom", family: "Nom", number: "Numéro étudiant",
        time: "Horodateur", email: "Adresse e-mail", class: "Classe", age: "Âge", comment: "Remarques",
        previous: "Atelier de l'an dernier", friend: "Camarade souhaité", numbered: "Vœu #",
        worded: ["Premier choix", "Deuxième choix", "Troisième choix"], tiers: ["Préféré", "Bien", "À la rigueur"],
        rank: "Classez les ateliers", rate: "Notez les ateliers", tick: "Cochez ce qui vous plaît",
        runs: ["Matin", "Après-midi"], scale: ["Beaucoup", "Assez", "Un peu"], person: "Élève", partner: "Atelier",
        seats: "Places", room: "Salle", teacher: "Enseignant", remark: "Merci, pas d'escaliers",
        rank_people: "Classez les élèves",
    },
    Language {
        called: "Spanish", name: "Nombre completo", given: "Nombre", family: "Apellidos", number: "Número de alumno",
        time: "Marca temporal", email: "Correo electrónico", class: "Clase", age: "Edad", comment: "Comentarios",
        previous: "Taller del año pasado", friend: "Amigo", numbered: "Opción #",
        worded: ["Primera opción", "Segunda opción", "Tercera opción"], tiers: ["Favorito", "Bien", "Aceptable"],
        rank: "Ordena los talleres", rate: "Puntúa los talleres", tick: "Marca los que quieras",
        runs: ["Mañana", "Tarde"], scale: ["Mucho", "Bastante", "Poco"], person: "Alumno", partner: "Taller",
        seats: "Plazas", room: "Aula", teacher: "Profesor", remark: "Gracias, sin escaleras",
        rank_people: "Ordena a los alumnos",
    },
    Language {
        called: "Japanese", name: "氏名", given: "名", family: "姓", number: "学籍番号", time: "タイムスタンプ", email: "メールアドレス",
        class: "クラス", age: "年齢", comment: "備考", previous: "昨年の講座", friend: "友人", numbered: "第#希望",
        worded: ["第一希望", "第二希望", "第三希望"], tiers: ["ぜひ", "できれば", "どちらでも"], rank: "希望順位", rate: "点数",
        tick: "すべて選んでください", runs: ["午前", "午後"], scale: ["ぜひ", "できれば", "どちらでも"], person: "生徒", partner: "講座",
        seats: "定員", room: "教室", teacher: "担当", remark: "よろしくお願いします",
        rank_people: "生徒の順位",
    },
    Language {
        called: "Finnish", name: "Nimi", given: "Etunimi", family: "Sukunimi", number: "Opiskelijanumero",
        time: "Aikaleima", email: "Sähköposti", class: "Luokka", age: "Ikä", comment: "Lisätiedot",
        previous: "Viime vuoden paja", friend: "Kaveri", numbered: "Toive #",
        worded: ["Ensimmäinen toive", "Toinen toive", "Kolmas toive"], tiers: ["Mieluisin", "Hyvä", "Kelpaa"],
        rank: "Järjestä pajat", rate: "Pisteytä pajat", tick: "Valitse kaikki sopivat", runs: ["Aamu", "Ilta"],
        scale: ["Innolla", "Mielellään", "Tarvittaessa"], person: "Oppilas", partner: "Paja", seats: "Paikkoja",
        room: "Huone", teacher: "Opettaja", remark: "Kiitos, ei portaita",
        rank_people: "Järjestä oppilaat",
    },
    Language {
        called: "Welsh", name: "Enw", given: "Enw cyntaf", family: "Cyfenw", number: "Rhif myfyriwr", time: "Amser",
        email: "E-bost", class: "Dosbarth", age: "Oedran", comment: "Sylwadau", previous: "Gweithdy llynedd",
        friend: "Ffrind", numbered: "Dewis #", worded: ["Dewis cyntaf", "Ail ddewis", "Trydydd dewis"],
        tiers: ["Ffefryn", "Da", "Iawn"], rank: "Trefnwch y gweithdai", rate: "Sgoriwch y gweithdai",
        tick: "Ticiwch bob un", runs: ["Bore", "Prynhawn"], scale: ["Awyddus iawn", "Awyddus", "Os oes rhaid"],
        person: "Disgybl", partner: "Gweithdy", seats: "Lleoedd", room: "Ystafell", teacher: "Athro",
        remark: "Diolch, dim grisiau",
        rank_people: "Trefnwch y disgyblion",
    },
    Language {
        called: "Swahili", name: "Jina", given: "Jina la kwanza", family: "Jina la ukoo",
        number: "Namba ya mwanafunzi", time: "Muda", email: "Barua pepe", class: "Darasa", age: "Umri",
        comment: "Maoni", previous: "Warsha ya mwaka jana", friend: "Rafiki", numbered: "Chaguo #",
        worded: ["Chaguo la kwanza", "Chaguo la pili", "Chaguo la tatu"], tiers: ["Bora", "Nzuri", "Wastani"],
        rank: "Panga warsha", rate: "Toa alama", tick: "Chagua zote unazopenda", runs: ["Asubuhi", "Mchana"],
        scale: ["Sana", "Kiasi", "Kidogo"], person: "Mwanafunzi", partner: "Warsha", seats: "Nafasi", room: "Chumba",
        teacher: "Mwalimu", remark: "Asante, bila ngazi",
        rank_people: "Panga wanafunzi",
    },
    Language {
        called: "Georgian", name: "სახელი და გვარი", given: "სახელი", family: "გვარი", number: "პირადი ნომერი",
        time: "დრო", email: "ელფოსტა", class: "კლასი", age: "ასაკი", comment: "შენიშვნა", previous: "შარშანდელი წრე",
        friend: "მეგობარი", numbered: "არჩევანი #", worded: ["პირველი არჩევანი", "მეორე არჩევანი", "მესამე არჩევანი"],
        tiers: ["საუკეთესო", "კარგი", "მისაღები"], rank: "დაალაგეთ წრეები", rate: "შეაფასეთ წრეები",
        tick: "მონიშნეთ ყველა", runs: ["დილა", "საღამო"], scale: ["ძალიან", "საშუალოდ", "ცოტა"], person: "მოსწავლე",
        partner: "წრე", seats: "ადგილები", room: "ოთახი", teacher: "მასწავლებელი", remark: "მადლობა",
        rank_people: "დაალაგეთ მოსწავლეები",
    },
];
