<iframe srcdoc="<?= htmlspecialchars($_GET['text']) /* expect: xss */ ?>"></iframe>
