//! Tables. A sheet's cells give [`evidence`]; each of the [`shapes`] proposes readings from it; one is
//! [chosen](choose), or there is a question; and the reading is applied to [state] the market.
//!
//! Cells decide, and the words in headings are only cues. Nothing here builds a market, so a question's
//! answers are tried by the caller.

mod carry;
mod cell;
mod checks;
mod choose;
mod evidence;
mod finder;
mod given;
mod giving;
mod labels;
mod limits;
mod namesakes;
mod naming;
mod pins;
mod reading;
mod reason;
mod recognise;
mod recognised;
mod recognition;
mod rivals;
mod roles;
mod rows;
mod scale;
mod shapes;
mod sheets;
mod sorting;
mod spellings;
mod state;
mod told;
mod values;
mod view;
mod wording;

pub(super) use cell::range_in;
pub(super) use evidence::{
    Aside, Column, Cue, Heading, HeadingRows, Known, Mentions, NameSet, Table, exports, key, pieces_of,
};
pub(super) use giving::role_setting;
pub(super) use namesakes::sharing;
pub(super) use naming::name_parts;
pub(super) use reading::takes_several;
pub(super) use reason::Reason;
pub(super) use recognised::Recognised;
pub(super) use recognition::Recognition;
pub(super) use sheets::arrange::{arrange, one_sheet};
pub(super) use sheets::jobs::Sheets;
pub(super) use sheets::links::lists_members;
pub(super) use sheets::seats_across::turned_upright;
pub(super) use sheets::stack::Stack;
pub(super) use told::{Job, Repeated, Said, reshaped};
