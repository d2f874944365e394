pub async fn play(_demo: &super::Demo) -> anyhow::Result<()> {
    Ok(())
}
