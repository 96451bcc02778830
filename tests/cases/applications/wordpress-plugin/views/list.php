<h1><?php esc_html_e('Links', 'short-links'); ?> <?php echo $post->post_title; ?></h1>
<input type="search" value="<?php echo $this->search; /* expect: xss */ ?>">
<p><?php printf(esc_html__('Results for %s', 'short-links'), $this->search); ?></p>
<p><?php printf(esc_html__('Page %d', 'short-links'), $_GET['paged']); ?></p>
<a href="<?php echo esc_url(add_query_arg('tab', $_GET['tab'])); ?>">Tab</a>
<a href="<?php echo admin_url('admin.php?tab=' . $_GET['tab']); /* expect: xss */ ?>">Tab</a>
<input type="checkbox" <?php checked($_GET['all'], '1'); ?>>
<?php foreach ($links as $link) : ?>
    <li><?php echo $link->target; ?></li>
<?php endforeach; ?>
