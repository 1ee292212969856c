//! A link as a QR code.

use qrcodegen::{QrCode, QrCodeEcc};

use super::svg::Svg;
use crate::editor::explain::captions;

/// `None` if the link is too long for one.
pub fn code(link: &str) -> Option<String> {
    const QUIET_ZONE: i32 = 4;
    let code = QrCode::encode_binary(link.as_bytes(), QrCodeEcc::Low).ok()?;
    let size = code.size();
    let side = size + 2 * QUIET_ZONE;
    let dark =
        (0..size * size).map(|index| (index % size, index / size)).filter(|&(x, y)| code.get_module(x, y));
    let path: String = dark.map(|(x, y)| format!("M{},{}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE)).collect();
    let mut svg = Svg::new((side, side), captions::QR_CODE_DESCRIPTION);
    svg.rect((0, 0), (side, side), r#"fill="white""#);
    svg.markup(&format!(r#"<path d="{path}" shape-rendering="crispEdges"/>"#));
    Some(svg.finish())
}
