//! Why a column was given its role.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::read) enum Reason {
    /// A setting says so.
    Told,
    /// The other side chooses by these names.
    Chosen,
    TellsRowsApart,
    Headed,
    NumberedRun,
    Tiers,
    SeveralNames,
    HeadedByPartners,
    RepeatedNames,
    FollowsName,
    RunsDown,
    /// A setting gives the shape, and these columns are all that is left.
    Remaining,
    OnlyCounts,
    NamesGroups,
    ChoicesCross,
    BesideCode,
    ListsPlaces,
    SurveyRecord,
    LeftOut,
    Joins,
}

impl Reason {
    /// To follow the role, as in "choice: it is in a numbered run".
    pub fn words(self) -> &'static str {
        match self {
            Self::Told => "a setting says so",
            Self::Chosen => "the other table uses these names",
            Self::TellsRowsApart => "it is the likeliest of the columns that tell the rows apart",
            Self::Headed => "its heading suggests it",
            Self::NumberedRun => "it is in a numbered run",
            Self::Tiers => "such columns are taken from left to right",
            Self::SeveralNames => "its cells hold several names",
            Self::HeadedByPartners => "it holds ranks, scores or ticks under a name",
            Self::RepeatedNames => "each row is a different pair of names",
            Self::FollowsName => "it follows the name, and there are no headings",
            Self::RunsDown => "one list runs down it",
            Self::Remaining => "nothing else fits the shape that was given",
            Self::OnlyCounts => "it is the only column of counts",
            Self::NamesGroups => "the limits are given for these names",
            Self::BesideCode => "it says in words what the name says as an id, a code or an address",
            Self::ListsPlaces => "its cells name what is chosen, and no other column names the groups",
            Self::SurveyRecord => "it is the survey's own record of the order in which it showed the options",
            Self::Joins => "it finds the most of those who chose",
            Self::LeftOut => "a setting leaves it out",
            Self::ChoicesCross => "it has two values, and the choices lead from one to the other",
        }
    }
}
