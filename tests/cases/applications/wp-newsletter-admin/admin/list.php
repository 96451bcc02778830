<div class="wrap tab-<?php echo $tab; ?>">
  <h1><?php esc_html_e('Subscribers', 'parish'); ?></h1>
  <?php if ($notice) : ?>
    <div class="notice"><?php echo $notice; /* expect: xss */ ?></div>
    <div class="screen-reader-text"><?php echo esc_html($notice); ?></div>
  <?php endif; ?>
  <form>
    <input name="s" value="<?php echo esc_attr($search); ?>">
    <input name="previous" value="<?php echo $search; /* expect: xss */ ?>">
  </form>
</div>
