<?php get_header(); ?>
<main>
  <h1>Results for <?php echo get_search_query(); ?></h1>
  <h2>Results for <?php echo get_search_query(false); // expect: xss ?></h2>
  <input name="s" value="<?php the_search_query(); ?>">
  <p>Issue <?php echo get_query_var('issue'); // expect: xss ?></p>
  <p>Issue <?php echo absint(get_query_var('issue')); ?></p>
  <?php while (have_posts()) : the_post(); ?>
    <article><?php the_title('<h3>', '</h3>'); ?></article>
  <?php endwhile; ?>
  <?php mag_view_switch(); ?>
</main>
<?php get_footer(); ?>
