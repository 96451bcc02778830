<?php
const JS_SAFE = JSON_HEX_TAG | JSON_HEX_AMP | JSON_HEX_APOS | JSON_HEX_QUOT;
$settings = ['place' => $_GET['place'] ?? '', 'zoom' => 11];
?>
<div id="map"></div>
<script>
const settings = <?= json_encode($settings, JS_SAFE) ?>;
const zoom = <?= (int) ($_GET['zoom'] ?? 11) ?>;
const marker = '<?= addslashes($_GET['marker']) /* expect: xss */ ?>';
const layer = <?= htmlspecialchars($_GET['layer']) /* expect: xss */ ?>;
drawMap(settings, zoom, marker, layer);
</script>
